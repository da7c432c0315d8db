/** Groups and pairings, for building other schemes. All values are immutable and thread-safe. */
@NullMarked
package io.conic.pairing;

import org.jspecify.annotations.NullMarked;
