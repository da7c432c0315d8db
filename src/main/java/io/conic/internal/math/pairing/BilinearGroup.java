package io.conic.internal.math.pairing;

import io.conic.internal.math.group.Curve;
import java.util.function.Supplier;

/**
 * A curve with its pairings.
 *
 * @param pair the pairing that protocols use
 * @param tate the reduced Tate pairing, which few programs ask for
 * @param quickest for equations that hold under any non-degenerate pairing
 */
public record BilinearGroup(Curve curve, Pairing pair, Supplier<Pairing> tate, Pairing quickest) {}
