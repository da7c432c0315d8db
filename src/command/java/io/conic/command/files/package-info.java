/**
 * Reading and writing the user's files, so that a kill, a full disk or a second run loses nothing.
 */
@NullMarked
package io.conic.command.files;

import org.jspecify.annotations.NullMarked;
