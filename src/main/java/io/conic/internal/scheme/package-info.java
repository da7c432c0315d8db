/**
 * Joux and BLS, each written once for all curves. Both rest on e([a]P, [b]Q) = e(P, Q)^(ab).
 *
 * <p>In Joux, three parties publish multiples by a, b and c, and each reaches e(G1, G2)^(abc). In
 * BLS, the signature of m is [a]H(m), and a pairing shows that it has the same a as the public key.
 * Signatures add up as their keys do, which gives aggregates, batches and Shamir's shares.
 */
@NullMarked
package io.conic.internal.scheme;

import org.jspecify.annotations.NullMarked;
