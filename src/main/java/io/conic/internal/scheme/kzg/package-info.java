/**
 * Kate, Zaverucha and Goldberg's commitments, for any curve and size. Nothing here is secret.
 *
 * <p>A setup has the powers of a secret s as multiples of the generators, written [s^i]. The
 * commitment to a polynomial p is [p(s)]. To prove that p leaves the remainder I on division by X^m
 * - a, one commits to the quotient q. A pairing then checks p(s) - I(s) = q(s) (s^m - a). For m = 1
 * the remainder is the value p(a), and for a larger m it stands for m values, which are called a
 * cell.
 */
@NullMarked
package io.conic.internal.scheme.kzg;

import org.jspecify.annotations.NullMarked;
