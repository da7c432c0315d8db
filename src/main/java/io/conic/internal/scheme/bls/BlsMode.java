package io.conic.internal.scheme.bls;

/** The BLS draft's three defences against rogue keys, by the names that its tags give them. */
public enum BlsMode {
  /** The messages of an aggregate must differ. */
  NUL,

  /** Each message is prefixed with its signer's key. */
  AUG,

  /** Each key comes with a proof of possession. */
  POP
}
