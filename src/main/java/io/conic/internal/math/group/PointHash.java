package io.conic.internal.math.group;

import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * RFC 9380's hash_to_curve for one group.
 *
 * @param mapName the map's part of the suite's identifier, such as SSWU
 */
public record PointHash(
    CurveGroup group,
    FieldHash toField,
    String mapName,
    CurveMap map,
    UnaryOperator<List<Point>> clearCofactors) {
  /** The identifier that ciphersuite tags quote. */
  public String suite() {
    String name = group.name().toUpperCase(Locale.ROOT).replace("-", "").replace(" ", "");
    return name + "_XMD:" + toField.digest() + "_" + mapName + "_RO_";
  }

  /** Returns the same hash over another hash function. */
  public PointHash over(String digest) {
    return new PointHash(
        group,
        new FieldHash(toField.field(), digest, toField.bytesPerCoefficient()),
        mapName,
        map,
        clearCofactors);
  }

  /** Starts a message. */
  public MessageExpander begin() {
    return toField.begin();
  }

  /** Ends a message, and returns a projective point of the group. */
  public Point finish(MessageExpander message, byte[] tag) {
    return finishAll(List.of(message), tag).get(0);
  }

  /** As {@link #finish}, for messages that share some of the work. */
  public List<Point> finishAll(List<MessageExpander> messages, byte[] tag) {
    return toCurve(Lists.map(messages, message -> finishInField(message, tag)));
  }

  /** Ends a message with the cheap half of the work: its two field elements. */
  public List<long[]> finishInField(MessageExpander message, byte[] tag) {
    return toField.finish(message, tag, 2);
  }

  /** The other half, for each message's elements. */
  public List<Point> toCurve(List<List<long[]>> hashed) {
    List<long[]> elements = Lists.flatten(hashed);
    GroupExpression.Operations<Point> points = GroupExpression.under(group.law());
    return clearCofactors.apply(
        Lists.map(Lists.chunks(map.map(elements), 2), two -> points.plus(two.get(0), two.get(1))));
  }

  public Point hash(byte[] message, byte[] tag) {
    return finish(begin().update(message), tag);
  }
}
