package io.conic.internal.scheme;

import io.conic.internal.arithmetic.Checked;
import io.conic.internal.arithmetic.GroupLaw;
import io.conic.internal.arithmetic.Lists;
import io.conic.internal.curve.CurveGroup;
import io.conic.internal.curve.Point;
import io.conic.internal.curve.PointHash;
import io.conic.internal.pairing.BilinearGroup;
import io.conic.internal.pairing.Pairing;
import java.security.SignatureException;
import java.util.List;
import java.util.Optional;

/** The groups of BLS signatures, with keys in either of the two and signatures in the other. */
public final class BlsScheme extends KeyScheme {
  final boolean keysInG1;
  final CurveGroup keys;
  final CurveGroup signatures;

  public BlsScheme(BilinearGroup groups, boolean keysInG1) {
    super(groups, List.of(keysInG1 ? groups.curve().g1() : groups.curve().g2()));
    this.keysInG1 = keysInG1;
    keys = keysInG1 ? groups.curve().g1() : groups.curve().g2();
    signatures = keysInG1 ? groups.curve().g2() : groups.curve().g1();
  }

  public int signatureLength() {
    return signatures.encodedLength();
  }

  /** Adds signatures, each of which must be an element of the group. */
  public byte[] aggregate(List<byte[]> parts) throws SignatureException {
    GroupLaw<Point> law = signatures.law();
    Point sum = law.identity();
    int index = 0;
    for (byte[] part : parts) {
      try {
        law.add(sum, sum, signatures.decode(part));
      } catch (IllegalArgumentException e) {
        throw new SignatureException("signature " + index + " is " + e.getMessage(), e);
      }
      index++;
    }
    return signatures.encode(sum);
  }

  /** Adds keys. The result is empty if it would be the identity, which is no key. */
  public Optional<PublicValue> aggregateKeys(List<PublicValue> parts) {
    GroupLaw<Point> law = keys.law();
    Point sum = law.identity();
    for (PublicValue part : parts) {
      law.add(sum, sum, part.point(0));
    }
    return keys.isIdentity(sum) ? Optional.empty() : Optional.of(publicValue(List.of(sum)));
  }

  PointHash hash() {
    return (keysInG1 ? groups.curve().hashToG2().orElseThrow() : groups.curve().hashToG1()).get();
  }

  /** Returns nothing if all have the right length, but not all are in the group. */
  Optional<List<Point>> decodeSignatures(List<byte[]> encodings) throws SignatureException {
    for (byte[] signature : encodings) {
      requireSignatureLength(signature);
    }
    List<Checked<Point>> points = signatures.decodeEach(encodings);
    return points.stream().allMatch(Checked::isValid)
        ? Optional.of(Lists.map(points, Checked::get))
        : Optional.empty();
  }

  public void requireSignatureLength(byte[] signature) throws SignatureException {
    if (signature.length != signatures.encodedLength()) {
      throw new SignatureException(
          "wrong length of signature: expected "
              + signatures.encodedLength()
              + " bytes, found "
              + signature.length);
    }
  }

  /** Multiplies by the pairing of a point of the keys' group with one of the signatures' group. */
  Pairing.Product times(Pairing.Product product, Point key, Point other) {
    return keysInG1 ? product.times(key, other) : product.times(other, key);
  }

  /** Whether the product equals the pairing of the signature with the generator. */
  boolean matches(Pairing.Product product, Point signature) {
    return times(product, keys.generator(), signatures.negate(signature)).isOne();
  }
}
