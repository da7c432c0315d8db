package io.conic;

import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.facade.BlsKeys;
import io.conic.internal.facade.BlsVerifier;
import io.conic.internal.facade.Signers;
import io.conic.internal.scheme.bls.BlsBatch;
import io.conic.internal.scheme.bls.BlsMode;
import io.conic.internal.scheme.bls.SeedDerivation;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import io.conic.pairing.CurvePoint;
import io.conic.spec.DomainTagSpec;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;

/**
 * What BLS offers beyond {@link java.security.Signature}: aggregates, batches and keys from seeds.
 * An instance is one of the three schemes. It is immutable, and takes the curve from the keys.
 *
 * <p>Verification returns false for an empty list and for any invalid signature of the right
 * length.
 */
public sealed class Bls {

  final BlsVerifier verifier;

  private Bls(BlsVerifier verifier) {
    this.verifier = verifier;
  }

  /** {@return the scheme of Signature {@code BLS}} An aggregate's messages must all differ. */
  public static Bls basic() {
    return new Bls(new BlsVerifier(BlsMode.NUL));
  }

  /** {@return the scheme of Signature {@code BLS-AUG}} An aggregate's messages may repeat. */
  public static Bls augmented() {
    return new Bls(new BlsVerifier(BlsMode.AUG));
  }

  /** {@return the scheme of Signature {@code BLS-POP}} It is the one that Ethereum uses. */
  public static ProofOfPossession proofOfPossession() {
    return new ProofOfPossession(new BlsVerifier(BlsMode.POP));
  }

  /**
   * Derives a key pair by KeyGen of the BLS draft's version 4, with no key information.
   *
   * @param parameterName the curve and variant, such as {@code BLS12-381}
   * @param seed at least 32 secret, random bytes
   * @return the same pair for the same seed
   * @throws IllegalArgumentException if the name is unknown or the seed too short
   */
  public static KeyPair keyPairFromSeed(String parameterName, byte[] seed) {
    return keyPairFromSeed(parameterName, seed, new byte[0]);
  }

  /**
   * Derives a key pair by KeyGen of the BLS draft's version 4.
   *
   * @param parameterName the curve and variant, such as {@code BLS12-381}
   * @param seed at least 32 secret, random bytes
   * @param keyInfo tells apart independent keys from one seed
   * @return the same pair for the same seed and information
   * @throws IllegalArgumentException if the name is unknown or the seed too short
   */
  public static KeyPair keyPairFromSeed(String parameterName, byte[] seed, byte[] keyInfo) {
    return BlsKeys.derive(parameterName, scalars -> SeedDerivation.derive(scalars, seed, keyInfo));
  }

  /**
   * Derives a key pair by KeyGen with a given salt, as the draft allows from version 5 on.
   *
   * @param parameterName the curve and variant, such as {@code BLS12-381}
   * @param seed at least 32 secret, random bytes
   * @param keyInfo tells apart independent keys from one seed
   * @param salt used as it is; before version 4, the ASCII of {@code BLS-SIG-KEYGEN-SALT-}
   * @return the same pair for the same arguments
   * @throws IllegalArgumentException if the name is unknown or the seed too short
   */
  public static KeyPair keyPairFromSeed(
      String parameterName, byte[] seed, byte[] keyInfo, byte[] salt) {
    return BlsKeys.derive(
        parameterName, scalars -> SeedDerivation.derive(scalars, seed, keyInfo, salt.clone()));
  }

  /**
   * {@return the {@code BLS12-381} key pair that EIP-2333 derives at a path}
   *
   * @param seed at least 32 secret, random bytes
   * @param path as in EIP-2334, such as {@code m/12381/3600/0/0/0}
   * @throws IllegalArgumentException if the path is malformed or the seed too short
   */
  public static KeyPair deriveKeyPair(byte[] seed, String path) {
    return BlsKeys.atPath(seed, path);
  }

  /**
   * {@return the key pair that EIP-2333 derives one level below a key}
   *
   * @param parent a {@code BLS12-381} key
   * @param index from 0 to 2^32 - 1
   * @throws InvalidKeyException if it is another kind of key
   * @throws IllegalArgumentException if the index is out of range
   */
  public static KeyPair deriveChild(PrivateKey parent, long index) throws InvalidKeyException {
    return BlsKeys.child(parent, index);
  }

  /**
   * Adds signatures of one scheme, or aggregates of them, into one of the same size.
   *
   * @param parameterName the signers' curve and variant, such as {@code BLS12-381}
   * @param signatures in any order
   * @return the aggregate signature
   * @throws SignatureException if one of them is not a point of the signatures' group
   * @throws IllegalArgumentException if the name is unknown or the list empty
   */
  public static byte[] aggregate(String parameterName, List<byte[]> signatures)
      throws SignatureException {
    return Signers.aggregate(parameterName, signatures, Workers.NONE);
  }

  /**
   * Does the same as {@link #aggregate(String, List)}, with threads as in {@link #withExecutor}.
   *
   * @param parameterName the signers' curve and variant
   * @param signatures in any order
   * @param executor shares the work with the calling thread
   * @return the aggregate signature
   * @throws SignatureException if one of them is not a point of the signatures' group
   */
  public static byte[] aggregate(String parameterName, List<byte[]> signatures, Executor executor)
      throws SignatureException {
    return Signers.aggregate(parameterName, signatures, Workers.of(executor));
  }

  /**
   * {@return this scheme under an application's own domain tag}
   *
   * @param tag what the signers gave their {@code Signature}
   */
  public Bls withTag(DomainTagSpec tag) {
    return new Bls(verifier.withTag(tag.getTag()));
  }

  /**
   * {@return this scheme, with long lists shared between the calling thread and an executor} Such a
   * call throws {@code CancellationException} if its thread is interrupted, and {@code
   * RejectedExecutionException} if a task is refused.
   *
   * @param executor is never shut down here
   */
  public Bls withExecutor(Executor executor) {
    return new Bls(verifier.withExecutor(executor));
  }

  /**
   * Verifies a signature that is already decoded, as this scheme's {@code Signature} verifies its
   * bytes.
   *
   * @param key the signer
   * @param message what was signed
   * @param signature a point of the signatures' group
   * @return whether it is valid
   * @throws InvalidKeyException if it is no BLS key
   * @throws SignatureException if the signature lies in another group
   */
  public boolean verify(PublicKey key, byte[] message, CurvePoint<?> signature)
      throws InvalidKeyException, SignatureException {
    return verifier.verifyUnderTheSum(
        Collections.singletonList(key), message, BlsVerifier.point(signature));
  }

  /**
   * Verifies an aggregate of each key's signature of its own message.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signature the aggregate
   * @return whether it is valid; in the basic scheme, never if a message repeats
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if the signature has the wrong length
   * @throws IllegalArgumentException if the lists differ in length
   */
  public boolean aggregateVerify(
      List<? extends PublicKey> keys, List<byte[]> messages, byte[] signature)
      throws InvalidKeyException, SignatureException {
    return verifier.verifyAggregate(keys, messages, BlsVerifier.bytes(signature));
  }

  /**
   * Does the same for an aggregate that is already decoded.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signature a point of the signatures' group
   * @return whether it is valid
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if the signature lies in another group
   */
  public boolean aggregateVerify(
      List<? extends PublicKey> keys, List<byte[]> messages, CurvePoint<?> signature)
      throws InvalidKeyException, SignatureException {
    return verifier.verifyAggregate(keys, messages, BlsVerifier.point(signature));
  }

  /**
   * Verifies separate signatures together, in about half the time of verifying each. A batch with
   * an invalid signature passes with a probability of at most 2^-64.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signatures in the order of the keys
   * @return whether every one is valid
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if a signature has the wrong length
   * @throws IllegalArgumentException if the lists differ in length
   */
  public boolean batchVerify(
      List<? extends PublicKey> keys, List<byte[]> messages, List<byte[]> signatures)
      throws InvalidKeyException, SignatureException {
    return verifier
        .batch(keys, messages, Lists.map(signatures, BlsVerifier::bytes))
        .map(BlsBatch::isValid)
        .orElse(false);
  }

  /** {@return an empty batch, to which threads add signatures as they arrive} */
  public SignatureBatch newBatch() {
    return new SignatureBatch(verifier);
  }

  /**
   * Does the same as {@link #batchVerify}, for signatures that are already decoded.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signatures points of the signatures' group, in the order of the keys
   * @return whether every one is valid
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if a signature lies in another group
   */
  public boolean batchVerifyPoints(
      List<? extends PublicKey> keys,
      List<byte[]> messages,
      List<? extends CurvePoint<?>> signatures)
      throws InvalidKeyException, SignatureException {
    return verifier
        .batch(keys, messages, Lists.map(signatures, BlsVerifier::point))
        .map(BlsBatch::isValid)
        .orElse(false);
  }

  /**
   * As {@link #batchVerify}, but says which signatures are invalid. It finds them by halving, and
   * never names a valid one.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signatures in the order of the keys
   * @return the indices of the invalid ones, in order
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if a signature has the wrong length
   */
  public List<Integer> findInvalid(
      List<? extends PublicKey> keys, List<byte[]> messages, List<byte[]> signatures)
      throws InvalidKeyException, SignatureException {
    return verifier
        .batch(keys, messages, Lists.map(signatures, BlsVerifier::bytes))
        .map(BlsBatch::invalid)
        .orElse(List.of());
  }

  /**
   * Does the same as {@link #findInvalid}, for signatures that are already decoded.
   *
   * @param keys the signers
   * @param messages in the order of the keys
   * @param signatures points of the signatures' group, in the order of the keys
   * @return the indices of the invalid ones, in order
   * @throws InvalidKeyException unless all are BLS keys of one curve and variant
   * @throws SignatureException if a signature lies in another group
   */
  public List<Integer> findInvalidPoints(
      List<? extends PublicKey> keys,
      List<byte[]> messages,
      List<? extends CurvePoint<?>> signatures)
      throws InvalidKeyException, SignatureException {
    return verifier
        .batch(keys, messages, Lists.map(signatures, BlsVerifier::point))
        .map(BlsBatch::invalid)
        .orElse(List.of());
  }

  /**
   * The scheme in which keys can be added.
   *
   * <p><b>Accept a key only after {@link #verifyProof} has passed for it.</b> Without that, one
   * signer can choose a key that cancels the others' and forge their aggregate.
   */
  public static final class ProofOfPossession extends Bls {
    private ProofOfPossession(BlsVerifier verifier) {
      super(verifier);
    }

    /** {@inheritDoc} Proofs keep the ciphersuite's own tag. */
    @Override
    public ProofOfPossession withTag(DomainTagSpec tag) {
      return new ProofOfPossession(verifier.withTag(tag.getTag()));
    }

    @Override
    public SignatureBatch.OfCommittees newBatch() {
      return new SignatureBatch.OfCommittees(verifier);
    }

    @Override
    public ProofOfPossession withExecutor(Executor executor) {
      return new ProofOfPossession(verifier.withExecutor(executor));
    }

    /**
     * Proves that one holds a private key.
     *
     * @param key a BLS private key
     * @return the proof to publish beside the public key
     * @throws InvalidKeyException if it is no usable BLS key
     */
    public byte[] prove(PrivateKey key) throws InvalidKeyException {
      return BlsKeys.prove(key);
    }

    /**
     * Verifies that a key's owner holds its private key.
     *
     * @param key a BLS public key
     * @param proof what {@link #prove} returned
     * @return whether the proof is valid
     * @throws InvalidKeyException if it is no BLS key
     * @throws SignatureException if the proof has the wrong length
     */
    public boolean verifyProof(PublicKey key, byte[] proof)
        throws InvalidKeyException, SignatureException {
      return BlsKeys.verifyProof(key, proof);
    }

    /**
     * Adds keys into the one that verifies their aggregate signatures of a common message.
     *
     * @param keys whose proofs have been verified
     * @return a key for Signature {@code BLS-POP}
     * @throws InvalidKeyException if they differ in curve or variant, or add up to the identity
     * @throws IllegalArgumentException if the list is empty
     */
    public ConicPublicKey aggregateKeys(List<? extends PublicKey> keys) throws InvalidKeyException {
      return Signers.aggregateKeys(keys);
    }

    /**
     * Verifies an aggregate of signatures of one message, at little more than the cost of one.
     *
     * @param keys whose proofs have been verified
     * @param message what all of them signed
     * @param signature the aggregate
     * @return whether it is valid; never if the keys add up to the identity
     * @throws InvalidKeyException unless all are BLS keys of one curve and variant
     * @throws SignatureException if the signature has the wrong length
     */
    public boolean fastAggregateVerify(
        List<? extends PublicKey> keys, byte[] message, byte[] signature)
        throws InvalidKeyException, SignatureException {
      return verifier.verifyUnderTheSum(keys, message, BlsVerifier.bytes(signature));
    }

    /**
     * Does the same for an aggregate that is already decoded.
     *
     * @param keys whose proofs have been verified
     * @param message what all of them signed
     * @param signature a point of the signatures' group
     * @return whether it is valid
     * @throws InvalidKeyException unless all are BLS keys of one curve and variant
     * @throws SignatureException if the signature lies in another group
     */
    public boolean fastAggregateVerify(
        List<? extends PublicKey> keys, byte[] message, CurvePoint<?> signature)
        throws InvalidKeyException, SignatureException {
      return verifier.verifyUnderTheSum(keys, message, BlsVerifier.point(signature));
    }
  }
}
