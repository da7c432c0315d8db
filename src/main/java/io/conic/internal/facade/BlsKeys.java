package io.conic.internal.facade;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.scheme.bls.BlsSuite;
import io.conic.internal.scheme.bls.KeyTree;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.function.Function;

/** What is done with one BLS key besides signing: deriving it, and proving that one holds it. */
public final class BlsKeys {
  private static final String TREE_CURVE = "BLS12-381";

  private BlsKeys() {}

  /** Takes the derivation of the secret, in the field of the scalars. */
  public static KeyPair derive(String parameterName, Function<PrimeField, long[]> secret) {
    KeyType type = KeyAlgorithm.BLS.named(parameterName);
    return new PrivateKeyImpl(type, secret.apply(type.scheme().scalars())).toPair();
  }

  public static KeyPair atPath(byte[] seed, String path) {
    return derive(TREE_CURVE, scalars -> KeyTree.derive(scalars, seed, path));
  }

  public static KeyPair child(PrivateKey parent, long index) throws InvalidKeyException {
    PrivateKeyImpl own = PrivateKeyImpl.from(parent);
    if (!own.type().equals(KeyAlgorithm.BLS.named(TREE_CURVE))) {
      throw new InvalidKeyException(
          "EIP-2333 derives only " + TREE_CURVE + " keys, not " + own.type());
    }
    return derive(TREE_CURVE, scalars -> own.withSecret(a -> KeyTree.child(scalars, a, index)));
  }

  /** The BLS draft's PopProve. */
  public static byte[] prove(PrivateKey key) throws InvalidKeyException {
    PrivateKeyImpl own = KeyAlgorithm.BLS.require(PrivateKeyImpl.from(key));
    BlsSuite proofs = BlsSuite.ofProofs(own.type().bls());
    return own.withSecret(a -> proofs.sign(a, proofs.begin(own.getPublicKey().value())));
  }

  /** Its PopVerify. */
  public static boolean verifyProof(PublicKey key, byte[] proof)
      throws InvalidKeyException, SignatureException {
    PublicKeyImpl own = KeyAlgorithm.BLS.require(PublicKeyImpl.from(key));
    BlsSuite proofs = BlsSuite.ofProofs(own.type().bls());
    return proofs.verify(own.value(), proofs.begin(own.value()), proof);
  }

  /** Returns a key that a scheme needs to be of one type. */
  public static PublicValue ofType(String scheme, String parameterName, PublicKey key)
      throws InvalidKeyException {
    PublicKeyImpl own = PublicKeyImpl.from(key);
    if (!own.type().equals(KeyAlgorithm.BLS.named(parameterName))) {
      throw new InvalidKeyException(
          scheme + " needs a BLS " + parameterName + " key, found a " + own.type() + " key");
    }
    return own.value();
  }
}
