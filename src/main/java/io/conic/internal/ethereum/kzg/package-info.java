/**
 * The public functions of the consensus specification's polynomial-commitments.md (Deneb, EIP-4844)
 * and polynomial-commitments-sampling.md (Fulu, EIP-7594), from bytes to bytes. Each method names
 * the function that it implements, so a search for that name finds it.
 */
@NullMarked
package io.conic.internal.ethereum.kzg;

import org.jspecify.annotations.NullMarked;
