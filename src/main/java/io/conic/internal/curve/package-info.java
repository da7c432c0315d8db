/** What the groups of every curve share: points, decoding, multiplication and hashing. */
@NullMarked
package io.conic.internal.curve;

import org.jspecify.annotations.NullMarked;
