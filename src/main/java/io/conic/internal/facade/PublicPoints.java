package io.conic.internal.facade;

import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one way from a point of the group API to the engine's. That API may show no internal type, so
 * it leaves a function here when it is loaded, which is before any of its points exists.
 */
public final class PublicPoints {
  private static final AtomicReference<@Nullable Function<Object, Member>> OPENER =
      new AtomicReference<>();

  /** A point that has passed every check, and its group. */
  public record Member(CurveGroup group, Point point) {}

  private PublicPoints() {}

  /** Only the first call counts. */
  public static void openWith(Function<Object, Member> opener) {
    OPENER.compareAndSet(null, opener);
  }

  /** Takes a {@code CurvePoint}. */
  public static Member open(Object point) {
    return Objects.requireNonNull(OPENER.get()).apply(point);
  }
}
