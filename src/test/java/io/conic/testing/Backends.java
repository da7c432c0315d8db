package io.conic.testing;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.vector.Backend;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Each curve on each back end, built once for all tests. */
public final class Backends {
  private static final Map<String, BilinearGroup> BUILT = new ConcurrentHashMap<>();

  private Backends() {}

  /** One lane stands for the scalar back end. */
  public static BilinearGroup of(String curve, int lanes) {
    if (lanes > 1) {
      Prerequisites.vectorBackEnd();
    }

    return BUILT.computeIfAbsent(
        curve + lanes,
        unused ->
            NamedCurve.of(curve)
                .build(
                    lanes == 1 ? Accelerator.NONE : Backend.withLanes(lanes).accelerator(curve)));
  }
}
