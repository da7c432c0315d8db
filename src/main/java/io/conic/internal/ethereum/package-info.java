/**
 * Ethereum's calls, from bytes to bytes: its precompiles, its KZG functions and its setup file each
 * have a package here. The mathematics of KZG is in {@code scheme.kzg}.
 */
@NullMarked
package io.conic.internal.ethereum;

import org.jspecify.annotations.NullMarked;
