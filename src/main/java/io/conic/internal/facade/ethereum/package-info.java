/**
 * Ethereum's sizes and bytes: the input of its precompiles, its blobs and cells, and its setup
 * file.
 */
@NullMarked
package io.conic.internal.facade.ethereum;

import org.jspecify.annotations.NullMarked;
