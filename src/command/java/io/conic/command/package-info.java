/** The command three-parties: one class for each of its steps. */
@NullMarked
package io.conic.command;

import org.jspecify.annotations.NullMarked;
