/**
 * Multiplication by a number, in any group. A multiple [k]P takes one doubling for each bit of k,
 * and one addition from a table of small multiples for each window of a few bits.
 *
 * <p>{@code SecretMultiplier} does the same work for every k, and reads its whole table through
 * {@code Masks}. {@code PublicMultiplier} skips the zeros of a public k, and {@code ListMultiplier}
 * shares work among many points. For a long sum, {@code Windows} and {@code Buckets} sort the terms
 * by their digits. An {@code Endomorphism} is a cheap map that acts as a fixed multiple, and so
 * cuts k into shorter parts. All are written once, over a {@code GroupLaw}.
 */
@NullMarked
package io.conic.internal.math.arithmetic;

import org.jspecify.annotations.NullMarked;
