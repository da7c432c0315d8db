/**
 * What the BLS12 and BN curves share. Both are y^2 = x^3 + b with k = 12. Such a curve has a twist
 * of degree six, so G2 has its coordinates in F_p^2, and a line has only three terms in F_p^12.
 *
 * <p>Single points are projective, which avoids inversions. The classes named Affine serve long
 * lists on the scalar back end, where all items can share one inversion in each step.
 */
@NullMarked
package io.conic.internal.curves.sextic;

import org.jspecify.annotations.NullMarked;
