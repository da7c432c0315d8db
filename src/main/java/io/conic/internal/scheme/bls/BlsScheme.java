package io.conic.internal.scheme.bls;

import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.scheme.KeyScheme;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.security.SignatureException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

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
  public byte[] aggregate(List<byte[]> parts, Workers workers) throws SignatureException {
    record Block(Point sum, SortedMap<Integer, String> flaws) {}
    List<Block> blocks =
        workers.mapBlocks(
            parts,
            block -> {
              List<Checked<Point>> points = signatures.decodeEach(block);
              return new Block(
                  signatures.sum(Lists.map(Lists.filter(points, Checked::isValid), Checked::get)),
                  Checked.flaws(points));
            });
    SortedMap<Integer, String> flaws = new TreeMap<>();
    for (int i = 0; i < blocks.size(); i++) {
      int first = i * Workers.BLOCK;
      blocks.get(i).flaws.forEach((place, flaw) -> flaws.put(first + place, flaw));
    }
    if (!flaws.isEmpty()) {
      throw new SignatureException(Checked.describe("signature", flaws));
    }
    return signatures.encode(signatures.sum(Lists.map(blocks, Block::sum)));
  }

  /** Adds keys. The result is empty if it would be the identity, which is no key. */
  public Optional<PublicValue> aggregateKeys(List<PublicValue> parts) {
    return asKey(keys.sum(Lists.map(parts, part -> part.point(0))));
  }

  /** The group in which signatures lie. */
  public CurveGroup signatureGroup() {
    return signatures;
  }

  /** The group in which keys lie. */
  public CurveGroup keyGroup() {
    return keys;
  }

  /** Empty for the identity. */
  public Optional<PublicValue> asKey(Point point) {
    return keys.isIdentity(point) ? Optional.empty() : Optional.of(publicValue(List.of(point)));
  }

  PointHash hash() {
    return (keysInG1 ? groups.curve().hashToG2().get() : groups.curve().hashToG1()).get();
  }

  /** Returns nothing if it has the right form, but is not in the group. */
  Optional<Point> decodeSignature(GivenSignature signature) throws SignatureException {
    signature.requireForm(signatures, "signature");
    return Optional.of(GivenSignature.points(signatures, List.of(signature)).get(0))
        .filter(Checked::isValid)
        .map(Checked::get);
  }

  /** Multiplies by the pairing of a point of the keys' group with one of the signatures' group. */
  Pairing.Product times(Pairing.Product product, Point key, Point other) {
    return keysInG1 ? product.times(key, other) : product.times(other, key);
  }

  /**
   * Whether a signature matches a product. Where it can, the Miller loop tests the signature's
   * group.
   */
  boolean matches(GivenSignature signature, Supplier<Pairing.Product> product)
      throws SignatureException {
    if (!keysInG1 || !(signature instanceof GivenSignature.Encoded encoded)) {
      return decodeSignature(signature).filter(point -> matches(product.get(), point)).isPresent();
    }
    signature.requireForm(signatures, "signature");
    Checked<Point> point = signatures.parseEach(List.of(encoded.bytes())).get(0);
    return point.isValid()
        && product.get().isOneWith(keys.generator(), signatures.negate(point.get()));
  }

  /** Whether the product equals the pairing of the signature with the generator. */
  boolean matches(Pairing.Product product, Point signature) {
    return groups.curve().gt().isIdentity(error(product, signature));
  }

  /** Returns the product over the pairing of the signature with the generator. */
  long[] error(Pairing.Product product, Point signature) {
    return times(product, keys.generator(), signatures.negate(signature)).value();
  }
}
