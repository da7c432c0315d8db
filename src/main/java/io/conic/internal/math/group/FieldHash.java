package io.conic.internal.math.group;

import io.conic.internal.math.field.Field;
import io.conic.internal.support.Lists;
import java.util.Arrays;
import java.util.List;

/**
 * RFC 9380's hash_to_field.
 *
 * @param digest the JCA name of the hash function
 * @param bytesPerCoefficient the RFC's L
 */
public record FieldHash(Field field, String digest, int bytesPerCoefficient) {
  /** Starts a message. */
  public MessageExpander begin() {
    return MessageExpander.of(digest);
  }

  /** Ends a message, and returns so many elements. */
  public List<long[]> finish(MessageExpander message, byte[] tag, int count) {
    byte[] uniform = message.expand(tag, count * field.degree() * bytesPerCoefficient);
    List<long[]> coefficients =
        Lists.map(
            Lists.indices(count * field.degree()),
            i -> field.prime().reduce(uniform, i * bytesPerCoefficient, bytesPerCoefficient));
    Arrays.fill(uniform, (byte) 0);
    return Lists.map(
        Lists.chunks(coefficients, field.degree()),
        parts -> field.embed(parts.toArray(new long[0][])));
  }
}
