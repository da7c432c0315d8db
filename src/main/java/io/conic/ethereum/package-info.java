/**
 * Ethereum's precompiles for BLS12-381 and BN254, and its KZG commitments.
 *
 * <p>All calls are thread-safe, and neither change nor keep the caller's arrays. They are for
 * public input, and are <b>not constant-time</b>. Every refusal is an {@link
 * java.lang.IllegalArgumentException} that names the cause and the item.
 */
@NullMarked
package io.conic.ethereum;

import org.jspecify.annotations.NullMarked;
