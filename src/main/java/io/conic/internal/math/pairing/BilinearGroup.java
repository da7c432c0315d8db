package io.conic.internal.math.pairing;

import io.conic.internal.math.group.Curve;

/**
 * A curve with its pairings.
 *
 * @param pair the pairing that protocols use
 * @param tate the reduced Tate pairing
 * @param quickest for equations that hold under any non-degenerate pairing
 */
public record BilinearGroup(Curve curve, Pairing pair, Pairing tate, Pairing quickest) {}
