package io.conic.internal.scheme;

import io.conic.internal.arithmetic.GroupLaw;
import io.conic.internal.curve.CurveGroup;
import io.conic.internal.curve.MessageExpander;
import io.conic.internal.curve.Point;
import io.conic.internal.curve.PointHash;
import io.conic.internal.pairing.BilinearGroup;
import io.conic.internal.pairing.Pairing;
import java.nio.charset.StandardCharsets;
import java.security.SignatureException;
import java.util.List;
import java.util.Optional;

/**
 * The core of BLS signatures, with keys in either group. The signature of m is [a]H(m), and it is valid
 * if pairing H(m) with the key equals pairing the signature with the generator.
 */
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

  /** The ciphersuite's own domain tag. */
  public byte[] tag(BlsMode mode) {
    return tag("BLS_SIG_", mode);
  }

  /** Starts a message. */
  public MessageExpander begin() {
    return hash().begin();
  }

  /** Starts a message that is prefixed with its signer's key. */
  public MessageExpander beginAugmented(PublicValue signer) {
    return begin().update(signer.encoding());
  }

  public byte[] sign(long[] secret, MessageExpander message, byte[] tag) {
    return signatures.encode(signatures.multiply(hash().finish(message, tag), secret));
  }

  public boolean verify(PublicValue key, MessageExpander message, byte[] tag, byte[] signature)
      throws SignatureException {
    Optional<Point> decoded = decodeSignature(signature);
    return decoded.isPresent() && holds(key.point(0), hash().finish(message, tag), decoded.get());
  }

  public byte[] provePossession(long[] secret, PublicValue key) {
    return sign(secret, beginAugmented(key), tag("BLS_POP_", BlsMode.POP));
  }

  public boolean verifyPossession(PublicValue key, byte[] proof) throws SignatureException {
    return verify(key, beginAugmented(key), tag("BLS_POP_", BlsMode.POP), proof);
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

  /** Returns nothing for bytes of the right length that are not in the group. */
  Optional<Point> decodeSignature(byte[] signature) throws SignatureException {
    requireSignatureLength(signature);
    try {
      return Optional.of(signatures.decode(signature));
    } catch (IllegalArgumentException notInTheGroup) {
      return Optional.empty();
    }
  }

  void requireSignatureLength(byte[] signature) throws SignatureException {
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

  private boolean holds(Point key, Point message, Point signature) {
    return matches(times(groups.pair().product(), key, message), signature);
  }

  private byte[] tag(String purpose, BlsMode mode) {
    return (purpose + hash().suite() + mode + "_").getBytes(StandardCharsets.US_ASCII);
  }
}
