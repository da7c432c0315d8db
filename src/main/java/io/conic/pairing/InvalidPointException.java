package io.conic.pairing;

import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Checked;
import java.io.Serial;
import java.util.List;

/** Says why bytes are not a point of a group. */
public final class InvalidPointException extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1;

  /** The first check that the bytes failed. */
  private final Reason reason;

  /** The checks of a point, in their order. */
  public enum Reason {
    /** The length or a flag is wrong, or a number is out of range. */
    MALFORMED,
    /** The coordinates do not satisfy the curve's equation. */
    NOT_ON_CURVE,
    /** It is a point of the curve, but outside the subgroup of prime order. */
    NOT_IN_GROUP
  }

  private InvalidPointException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Ends the decoding of one point with the test of membership. */
  static Point requireMember(CurveGroup group, Checked<Point> parsed) {
    if (!parsed.isValid()) {
      throw new InvalidPointException(
          CurveGroup.isOffTheCurve(parsed) ? Reason.NOT_ON_CURVE : Reason.MALFORMED, parsed.flaw());
    }
    Checked<Point> member = group.members(List.of(parsed)).get(0);
    if (!member.isValid()) {
      throw new InvalidPointException(Reason.NOT_IN_GROUP, member.flaw());
    }
    return member.get();
  }

  /** {@return the first check that the bytes failed} */
  public Reason getReason() {
    return reason;
  }
}
