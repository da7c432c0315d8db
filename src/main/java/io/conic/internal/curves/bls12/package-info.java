/**
 * Barreto, Lynn and Scott's curves with k = 12. One parameter z gives n = z^4 - z^2 + 1 and p = (z
 * - 1)^2 n/3 + z. Since p = z modulo n, the ate loop runs over z alone. The final power, the
 * membership tests and the clearing of cofactors are short chains in z too.
 */
@NullMarked
package io.conic.internal.curves.bls12;

import org.jspecify.annotations.NullMarked;
