/** The files that the command writes, and the identities that it reads. */
@NullMarked
package io.conic.command.formats;

import org.jspecify.annotations.NullMarked;
