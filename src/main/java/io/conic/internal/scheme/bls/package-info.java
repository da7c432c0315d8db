/**
 * BLS. The signature of m is [a]H(m), and a pairing shows that it has the same a as the public key.
 * Signatures add up as their keys do, which gives aggregates, batches and Shamir's shares.
 */
@NullMarked
package io.conic.internal.scheme.bls;

import org.jspecify.annotations.NullMarked;
