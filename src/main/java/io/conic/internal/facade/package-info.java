/** The work behind the public classes: it checks their arguments, and hands them to the schemes. */
@NullMarked
package io.conic.internal.facade;

import org.jspecify.annotations.NullMarked;
