/**
 * The ten precompiles on curves. {@code Eip2537} and {@code Eip196And197} have one method for each,
 * {@code EvmGroup} and {@code EvmCurve} the operations that they share, and {@code EvmPoints} the
 * encodings.
 */
@NullMarked
package io.conic.internal.ethereum.precompiles;

import org.jspecify.annotations.NullMarked;
