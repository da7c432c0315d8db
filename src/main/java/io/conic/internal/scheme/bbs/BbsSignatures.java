package io.conic.internal.scheme.bbs;

import io.conic.internal.math.arithmetic.Limbs;
import io.conic.internal.math.group.MessageExpander;
import io.conic.internal.math.group.Point;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Lists;
import java.security.SignatureException;
import java.util.List;
import java.util.Optional;

/** The draft's Sign and Verify. Any message may be hidden later, so both treat all as secrets. */
public record BbsSignatures(BbsSuite suite) {
  public byte[] sign(long[] secret, PublicValue key, byte[] header, List<byte[]> messages) {
    List<long[]> m = suite.scalars(messages);
    BbsSuite.Context context = suite.context(key, header, m.size());
    MessageExpander hash = suite.begin();
    Lists.join(List.of(secret), m, List.of(context.domain()))
        .forEach(scalar -> suite.absorb(hash, scalar));
    long[] e = suite.scalar(hash);
    long[] inverse = suite.f.sum(secret, e);
    suite.f.invert(inverse, inverse);
    Point a = suite.commitment(context, m, inverse);
    Limbs.wipe(Lists.join(m, List.of(inverse)));
    return new Elements(List.of(a), List.of(e)).encode(suite);
  }

  /** B - e A must be SK A. */
  public boolean verify(PublicValue key, byte[] header, List<byte[]> messages, byte[] signature)
      throws SignatureException {
    Optional<Elements> decoded = decode(suite, signature);
    List<long[]> m = suite.scalars(messages);
    try {
      if (!decoded.isPresent()) {
        return false;
      }
      BbsSuite.Context context = suite.context(key, header, m.size());
      Point a = decoded.get().points().get(0);
      List<long[]> scalars =
          Lists.join(
              List.of(suite.f.one(), context.domain()),
              m,
              List.of(suite.f.negated(decoded.get().scalars().get(0))));
      return suite.isKeyTimes(
          context, a, suite.g1.sumOfMultiples(Lists.join(context.points(), List.of(a)), scalars));
    } finally {
      Limbs.wipe(m);
    }
  }

  static Optional<Elements> decode(BbsSuite suite, byte[] signature) throws SignatureException {
    int length = suite.g1.encodedLength() + suite.f.encodedLength();
    if (signature.length != length) {
      throw new SignatureException(
          "wrong length of signature: expected " + length + " bytes, found " + signature.length);
    }
    return Elements.decode(suite, signature, 1);
  }
}
