/**
 * Barreto and Naehrig's curves, with k = 12. One parameter z gives p = 36z^4 + 36z^3 + 24z^2 + 6z +
 * 1 and n = p - 6z^2, which is the whole number of points. The ate loop runs over 6z + 2, and ends
 * with two more lines.
 */
@NullMarked
package io.conic.internal.curves.bn;

import org.jspecify.annotations.NullMarked;
