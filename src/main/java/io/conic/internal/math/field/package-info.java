/**
 * The fields, on kernels that the build generates. F_p is the integers modulo a prime p. An element
 * x is stored as x R, for a power of two R, so that Montgomery's reduction can replace division by
 * p.
 *
 * <p>A pairing's values lie in F_p^k, the {@code TargetField}, whose elements are polynomials over
 * F_p. It is built in two steps: a {@code Subfield} F_q of degree k/2, and then a square root alpha
 * on top. The map a to a^p, named after Frobenius, is linear and so nearly free. {@code Fields}
 * holds one curve's fields.
 */
@NullMarked
package io.conic.internal.math.field;

import org.jspecify.annotations.NullMarked;
