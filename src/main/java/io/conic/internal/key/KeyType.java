package io.conic.internal.key;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.group.Parameters;
import io.conic.internal.scheme.KeyScheme;
import io.conic.internal.scheme.bls.BlsScheme;
import io.conic.internal.scheme.joux.JouxScheme;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * An algorithm on a curve, in one variant. Keys can be used together if they share the instance.
 */
public final class KeyType {
  static final List<KeyType> ALL = table();

  private final String oid;
  private final String name;
  private final Parameters curve;
  private final Supplier<KeyScheme> scheme;

  /** The scheme, and with it the curve, is built on first use. */
  public KeyType(String oid, String name, Parameters curve, Supplier<KeyScheme> scheme) {
    this.oid = oid;
    this.name = name;
    this.curve = curve;
    this.scheme = new Lazy<>(scheme);
  }

  private static List<KeyType> table() {
    List<KeyType> all = new ArrayList<>();
    for (NamedCurve curve : NamedCurve.all()) {
      String name = curve.name();
      all.add(
          new KeyType(
              Oids.JOUX_KEY, name, curve.parameters(), () -> new JouxScheme(curve.groups())));
      if (curve.hashesToG2()) {
        all.add(bls(name, curve, true));
      }
      all.add(bls(curve.hashesToG2() ? name + "-MinSig" : name, curve, false));
    }
    return List.copyOf(all);
  }

  private static KeyType bls(String name, NamedCurve curve, boolean keysInG1) {
    return new KeyType(
        keysInG1 ? Oids.BLS_KEY_IN_G1 : Oids.BLS_KEY_IN_G2,
        name,
        curve.parameters(),
        () -> new BlsScheme(curve.groups(), keysInG1));
  }

  public KeyAlgorithm algorithm() {
    return oid.equals(Oids.JOUX_KEY) ? KeyAlgorithm.JOUX : KeyAlgorithm.BLS;
  }

  public String name() {
    return name;
  }

  public KeyScheme scheme() {
    return scheme.get();
  }

  public JouxScheme joux() {
    return (JouxScheme) scheme();
  }

  public BlsScheme bls() {
    return (BlsScheme) scheme();
  }

  String oid() {
    return oid;
  }

  String curveOid() {
    return Oids.curve(curve.number("arc").intValue());
  }

  /**
   * Whether the curve comes with Conic. A curve from the builder has an identifier of ten digits.
   */
  boolean isReleased() {
    return curve.number("arc").compareTo(BigInteger.TEN.pow(9)) < 0;
  }

  int bits() {
    return curve.number("p").bitLength();
  }

  boolean answersTo(String other) {
    String variant = name.substring(curve.name().length());
    return curve.isNamed(other, variant)
        || (oid.equals(Oids.BLS_KEY_IN_G1) && curve.isNamed(other, "-MinPk"));
  }

  /** The types on this curve, this one included. */
  public List<KeyType> relatives() {
    return Lists.filter(ALL, other -> other.curve.equals(curve));
  }

  @Override
  public String toString() {
    return algorithm() + " " + name;
  }
}
