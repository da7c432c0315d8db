/**
 * Reads and checks a trusted setup. {@code SetupLoader} takes a file of either form, {@code
 * SetupText} or {@code SetupJson}, to its {@code SetupFile} and from there to its points.
 */
@NullMarked
package io.conic.internal.ethereum.setup;

import org.jspecify.annotations.NullMarked;
