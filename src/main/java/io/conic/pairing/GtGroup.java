package io.conic.pairing;

import io.conic.internal.math.group.TargetGroup;
import io.conic.internal.support.Lazy;
import java.security.SecureRandom;

/** GT, the multiplicative group of a pairing's values. */
public final class GtGroup {
  final PairingCurve curve;
  final TargetGroup elements;

  private final Lazy<GtElement> generator;

  GtGroup(PairingCurve curve, TargetGroup elements) {
    this.curve = curve;
    this.elements = elements;
    generator = new Lazy<>(() -> curve.pair(curve.g1().generator(), curve.g2().generator()));
  }

  /** {@return one} */
  public GtElement identity() {
    return new GtElement(this, elements.law().identity());
  }

  /** {@return {@link PairingCurve#pair} of the generators of G1 and G2} */
  public GtElement generator() {
    return generator.get();
  }

  /**
   * {@return a random element other than one}
   *
   * @param random the source of its exponent
   */
  public GtElement random(SecureRandom random) {
    return generator().power(curve.randomScalar(random));
  }

  /** {@return the number of bytes in an element's encoding} */
  public int encodedLength() {
    return elements.encodedLength();
  }

  /**
   * {@return the element that {@link GtElement#encode} wrote} It may be the identity.
   *
   * @param bytes checked for length, range and subgroup
   * @throws IllegalArgumentException naming what is wrong
   */
  public GtElement decode(byte[] bytes) {
    return new GtElement(this, elements.decode(bytes));
  }

  @Override
  public String toString() {
    return elements.name();
  }
}
