/**
 * What the groups of every curve share. A curve's points form a group, of which G1 is the part of
 * prime order n. G2 is the same on a twist, a sister curve over a larger field, and GT is the n-th
 * roots of one in F_p^k.
 *
 * <p>A curve also has points outside its group, and they would leak a secret multiplier. So {@code
 * Group} tests every element that it decodes. Hashing follows RFC 9380: a message is expanded to
 * two field elements, each is mapped to the curve, and their sum is multiplied into the group.
 */
@NullMarked
package io.conic.internal.math.group;

import org.jspecify.annotations.NullMarked;
