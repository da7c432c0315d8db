package io.conic.internal.scheme;

import io.conic.internal.curve.CurveGroup;
import io.conic.internal.curve.Point;
import java.util.Optional;

/** Lets the provider's package see into the group API's points, which export nothing internal. */
public final class PointAccess {
  /** Returns the contents of a point, unless it lies in another group. */
  public interface Reader {
    Optional<Point> read(Object point, CurveGroup expected);
  }

  private static volatile Reader reader = (point, expected) -> Optional.empty();

  private PointAccess() {}

  /** The class of the points calls this, before any of them exists. */
  public static void grant(Reader theirs) {
    reader = theirs;
  }

  public static Optional<Point> read(Object point, CurveGroup expected) {
    return reader.read(point, expected);
  }
}
