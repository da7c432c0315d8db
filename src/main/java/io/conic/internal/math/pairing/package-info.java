/**
 * What the pairings of every curve share. The Tate pairing of P and Q is f(Q)^((p^k - 1)/n), where
 * the function f has a zero of order n at P and its only pole at the identity.
 *
 * <p>{@code MillerLoop} builds f(Q) while it computes [n]P by doubling and adding. Each of its
 * {@code MillerSteps} has a line through the points that it adds, and multiplies f by that line's
 * value at Q. {@code FinalExponentiation} then takes the power. That removes every factor from a
 * subfield, so the steps drop their denominators. An ate pairing exchanges the roles of P and Q,
 * and has a shorter loop.
 */
@NullMarked
package io.conic.internal.math.pairing;

import org.jspecify.annotations.NullMarked;
