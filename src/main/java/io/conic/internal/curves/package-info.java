/** The list of families, and so of all named curves. */
@NullMarked
package io.conic.internal.curves;

import org.jspecify.annotations.NullMarked;
