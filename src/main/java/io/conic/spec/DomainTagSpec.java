package io.conic.spec;

import java.security.spec.AlgorithmParameterSpec;

/**
 * A domain separation tag that replaces a BLS ciphersuite's own. Signatures made under one tag are
 * invalid under every other. Give it to {@link java.security.Signature#setParameter}.
 */
public final class DomainTagSpec implements AlgorithmParameterSpec {
  private final byte[] tag;

  /**
   * Copies a tag.
   *
   * @param tag unique to the application and its version
   * @throws IllegalArgumentException if the tag is empty
   */
  public DomainTagSpec(byte[] tag) {
    if (tag.length == 0) {
      throw new IllegalArgumentException("the domain tag is empty");
    }
    this.tag = tag.clone();
  }

  /** {@return a copy of the tag} */
  public byte[] getTag() {
    return tag.clone();
  }
}
