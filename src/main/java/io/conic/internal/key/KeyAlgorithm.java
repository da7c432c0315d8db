package io.conic.internal.key;

import io.conic.internal.support.Lists;
import java.security.InvalidKeyException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The two kinds of key, and the lookup of their types. A failed lookup lists what is valid. */
public enum KeyAlgorithm {
  JOUX("Joux", "Ed10-491", List.of(Oids.JOUX_KEY)),
  BLS(
      "BLS",
      "BLS12-381",
      List.of(Oids.BLS_KEY_IN_G1, Oids.BLS_KEY_IN_G2, Oids.INTERNET_COMPUTER_KEY));

  private final String jcaName;
  private final String defaultName;

  private final List<String> oids;

  KeyAlgorithm(String jcaName, String defaultName, List<String> oids) {
    this.jcaName = jcaName;
    this.defaultName = defaultName;
    this.oids = oids;
  }

  public static KeyAlgorithm of(String jcaName) {
    for (KeyAlgorithm algorithm : values()) {
      if (algorithm.jcaName.equalsIgnoreCase(jcaName)) {
        return algorithm;
      }
    }
    throw new IllegalArgumentException(
        "unknown key algorithm \"" + jcaName + "\"; the valid ones are Joux and BLS");
  }

  /** The identifiers under which such keys are read. */
  public List<String> oids() {
    return oids;
  }

  public KeyType defaultType() {
    return named(defaultName);
  }

  public KeyType named(String name) {
    for (KeyType type : types()) {
      if (type.answersTo(name)) {
        return type;
      }
    }
    throw new IllegalArgumentException(
        this
            + " has no parameters named \""
            + name
            + "\"; the valid names are "
            + Lists.map(types(), KeyType::name));
  }

  /** Finds a curve by the size of its p. A built curve never takes a size from a released one. */
  public KeyType sized(int bits) {
    for (KeyType type : Lists.join(Lists.filter(types(), KeyType::isReleased), types())) {
      if (type.bits() == bits) {
        return type;
      }
    }
    throw new IllegalArgumentException(
        this
            + " has no keys of "
            + bits
            + " bits; the valid sizes are "
            + new TreeSet<>(Lists.map(types(), KeyType::bits)));
  }

  public <K extends AbstractKey> K require(K key) throws InvalidKeyException {
    if (key.type().algorithm() != this) {
      throw new InvalidKeyException("expected a " + this + " key, found a " + key.type() + " key");
    }
    return key;
  }

  List<KeyType> types() {
    // A stream here would be loaded for a program's first call, and slow it.
    List<KeyType> types = new ArrayList<>();
    for (KeyType type : KeyType.ALL) {
      if (type.algorithm() == this) {
        types.add(type);
      }
    }
    return types;
  }

  @Override
  public String toString() {
    return jcaName;
  }
}
