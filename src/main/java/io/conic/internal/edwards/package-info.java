/** The paper's Edwards curves: their groups, encodings, hash, membership tests and pairings. */
@NullMarked
package io.conic.internal.edwards;

import org.jspecify.annotations.NullMarked;
