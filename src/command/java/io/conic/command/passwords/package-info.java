/** Asking for passwords, and the spellings in which they are tried. */
@NullMarked
package io.conic.command.passwords;

import org.jspecify.annotations.NullMarked;
