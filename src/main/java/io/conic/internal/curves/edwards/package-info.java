/**
 * The paper's curves, x^2 + y^2 = 1 + d x^2 y^2. With d a non-square, one formula adds any two
 * points. A line meets such a curve four times, so it cannot describe a sum. The paper's Theorem 1
 * uses a conic through the two points and three fixed ones instead, and {@code EdwardsSteps}
 * evaluates that.
 *
 * <p>Each curve also has a {@code WeierstrassModel}, on which the classical lines serve. {@code
 * EdwardsTate} chooses between the two, and {@code EdwardsFamily} puts a curve together.
 */
@NullMarked
package io.conic.internal.curves.edwards;

import org.jspecify.annotations.NullMarked;
