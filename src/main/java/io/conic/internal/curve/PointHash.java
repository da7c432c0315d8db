package io.conic.internal.curve;

import io.conic.internal.arithmetic.Lists;
import io.conic.internal.field.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * RFC 9380's hash_to_curve for one group.
 *
 * @param suite the identifier that ciphersuite tags quote
 * @param digest the JCA name of the hash function
 * @param bytesPerCoefficient the RFC's L
 */
public record PointHash(
    CurveGroup group,
    String suite,
    String digest,
    int bytesPerCoefficient,
    CurveMap map,
    UnaryOperator<List<Point>> clearCofactors) {

  /** Starts a message. */
  public MessageExpander begin() {
    return new MessageExpander(digest);
  }

  /** Ends a message, and returns a projective point of the group. */
  public Point finish(MessageExpander message, byte[] tag) {
    return finishAll(List.of(message), tag).get(0);
  }

  /** As {@link #finish}, for messages that share some of the work. */
  public List<Point> finishAll(List<MessageExpander> messages, byte[] tag) {
    int size = bytesPerCoefficient * group.field.degree();
    List<long[]> elements = new ArrayList<>();
    for (MessageExpander message : messages) {
      byte[] uniform = message.expand(tag, 2 * size);
      elements.add(element(uniform, 0));
      elements.add(element(uniform, size));
    }
    return clearCofactors.apply(
        Lists.map(Lists.chunks(map.map(elements), 2), two -> group.add(two.get(0), two.get(1))));
  }

  public Point hash(byte[] message, byte[] tag) {
    return finish(begin().update(message), tag);
  }

  private long[] element(byte[] uniform, int offset) {
    Field field = group.field;
    long[][] parts = new long[field.degree()][];
    Arrays.setAll(
        parts,
        i -> field.prime().reduce(uniform, offset + i * bytesPerCoefficient, bytesPerCoefficient));
    return field.embed(parts);
  }
}
