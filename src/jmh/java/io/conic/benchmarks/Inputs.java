package io.conic.benchmarks;

import io.conic.Bls;
import io.conic.ConicProvider;
import io.conic.interfaces.ConicPublicKey;
import io.conic.pairing.PairingCurve;
import io.conic.spec.RawPrivateKeySpec;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Provider;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.spec.NamedParameterSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random inputs as bytes, from which every library builds its own objects before it is timed. */
record Inputs(String curve, List<KeyPair> pairs, List<byte[]> messages) {
  static final Provider CONIC = new ConicProvider();
  static final String TAG = "BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_POP_";
  static final SecureRandom RANDOM = new SecureRandom();

  static Inputs of(String curve, Work work) throws GeneralSecurityException {

    KeyPairGenerator generator = KeyPairGenerator.getInstance(work.keyAlgorithm, CONIC);
    generator.initialize(new NamedParameterSpec(curve));
    Supplier<byte[]> message = () -> bytes(32);
    return new Inputs(
        curve,
        Stream.generate(generator::generateKeyPair).limit(work.size).toList(),
        work == Work.FAST_AGGREGATE
            ? Collections.nCopies(work.size, message.get())
            : Stream.generate(message).limit(work.size).toList());
  }

  static byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    return bytes;
  }

  int next(int i) {
    return (i + 1) % pairs.size();
  }

  List<PublicKey> keys() {
    return pairs.stream().map(KeyPair::getPublic).toList();
  }

  List<byte[]> rawKeys() {
    return pairs.stream().map(pair -> ((ConicPublicKey) pair.getPublic()).getRaw()).toList();
  }

  /** The halves in G1 of Joux keys. */
  List<byte[]> g1() {
    return rawKeys().stream().map(raw -> Arrays.copyOf(raw, split())).toList();
  }

  List<byte[]> g2() {
    return rawKeys().stream().map(raw -> Arrays.copyOfRange(raw, split(), raw.length)).toList();
  }

  List<byte[]> scalars() throws GeneralSecurityException {
    List<byte[]> scalars = new ArrayList<>();
    for (KeyPair pair : pairs) {
      KeyFactory factory = KeyFactory.getInstance(pair.getPrivate().getAlgorithm(), CONIC);
      scalars.add(factory.getKeySpec(pair.getPrivate(), RawPrivateKeySpec.class).getEncoded());
    }
    return scalars;
  }

  byte[] sign(int i) throws GeneralSecurityException {
    Signature signer = Signature.getInstance("BLS-POP", CONIC);
    signer.initSign(pairs.get(i).getPrivate());
    signer.update(messages.get(i));
    return signer.sign();
  }

  List<byte[]> signatures() throws GeneralSecurityException {
    List<byte[]> signatures = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      signatures.add(sign(i));
    }
    return signatures;
  }

  byte[] aggregate() throws GeneralSecurityException {
    return Bls.aggregate(curve, signatures());
  }

  private int split() {
    return PairingCurve.named(curve).g1().encodedLength();
  }
}
