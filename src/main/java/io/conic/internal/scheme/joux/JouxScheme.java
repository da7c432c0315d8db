package io.conic.internal.scheme.joux;

import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.scheme.Hkdf;
import io.conic.internal.scheme.KeyScheme;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.crypto.SecretKey;

/**
 * Joux's three-party key agreement. Each party publishes ([a]G1, [a]G2), and from the other two's
 * keys reaches pair([a]B1, C2) = pair(G1, G2)^(abc).
 */
public final class JouxScheme extends KeyScheme {
  private final Curve curve;

  public JouxScheme(BilinearGroup groups) {
    super(groups, List.of(groups.curve().g1(), groups.curve().g2()));
    curve = groups.curve();
  }

  /** The comparison of the halves also tests that the second lies in G2. */
  @Override
  protected List<Checked<Point>> decodeCompressed(CurveGroup group, List<byte[]> parts) {
    return group.equals(curve.g2()) ? group.parseEach(parts) : group.decodeEach(parts);
  }

  @Override
  protected List<Point> consistent(List<Point> points) {
    boolean halvesMatch =
        groups
            .quickest()
            .product()
            .times(points.get(0), curve.g2().generator())
            .isOneWith(curve.g1().generator(), curve.g2().negate(points.get(1)));
    if (!halvesMatch) {
      // If the half in G2 is outside its group, this says so.
      curve.g2().members(List.of(Checked.of(points.get(1)))).get(0).get();
      throw new IllegalArgumentException("the key's halves in G1 and G2 do not match");
    }
    return points;
  }

  public int secretLength() {
    return curve.gt().encodedLength();
  }

  /** Returns the raw secret. */
  public byte[] agree(long[] secret, PublicValue b, PublicValue c) {
    return curve
        .gt()
        .encode(groups.pair().apply(curve.g1().multiply(b.point(0), secret), c.point(1)));
  }

  /** Derives a key that is bound to the curve, the three parties, its own purpose and a context. */
  public SecretKey deriveKey(
      byte[] raw, List<PublicValue> parties, DerivedKey key, byte[] context) {
    byte[] info =
        Bytes.join(
            Lists.join(
                Lists.map(Lists.sorted(parties), PublicValue::encoding),
                List.of(key.label(), context)));
    byte[] salt = ("JOUX-V1-" + curve.name()).getBytes(StandardCharsets.US_ASCII);
    return new SharedKey(Hkdf.sha512(salt, raw, info, key.length()), key.algorithm());
  }
}
