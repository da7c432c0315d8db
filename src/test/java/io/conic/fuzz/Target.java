package io.conic.fuzz;

import static io.conic.fuzz.Outcomes.assertCanonical;
import static io.conic.fuzz.Outcomes.attempt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.Bls;
import io.conic.Commitments;
import io.conic.KeyReader;
import io.conic.ethereum.Kzg;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.SignatureException;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Each decoder as a fuzz target. Any exception but the declared one is a finding. */
public enum Target {
  DER_KEYS {
    @Override
    List<byte[]> seeds() throws Exception {
      return keys().stream().map(Key::getEncoded).toList();
    }

    @Override
    void accept(byte[] input) throws Exception {
      for (String algorithm : List.of("Joux", "BLS")) {
        KeyFactory factory = KeyFactory.getInstance(algorithm, Samples.CONIC);
        attempt(
                InvalidKeySpecException.class,
                () -> factory.generatePublic(new X509EncodedKeySpec(input)))
            .ifPresent(key -> assertArrayEquals(input, key.getEncoded()));
        attempt(
                InvalidKeySpecException.class,
                () -> factory.generatePrivate(new PKCS8EncodedKeySpec(input)))
            .ifPresent(Outcomes::assertRereads);
      }
    }
  },
  KEY_READER {
    @Override
    List<byte[]> seeds() throws Exception {
      return PastedKeys.seeds(keys());
    }

    @Override
    void accept(byte[] input) throws Exception {
      for (KeyReader reader : List.of(KeyReader.any(), KeyReader.of("BLS", "BLS12-381"))) {
        attempt(InvalidKeyException.class, () -> reader.readPublic(input))
            .ifPresent(Outcomes::assertRereads);
        attempt(InvalidKeyException.class, () -> reader.readPrivate(input))
            .ifPresent(Outcomes::assertRereads);
      }
    }
  },
  G1 {
    @Override
    List<byte[]> seeds() {
      return curves()
          .flatMap(c -> Stream.of(c.g1().generator().encode(), c.g1().identity().encode()))
          .toList();
    }

    @Override
    void accept(byte[] input) {
      curves().forEach(curve -> assertCanonical(input, () -> curve.g1().decode(input).encode()));
      attempt(InvalidKeyException.class, () -> Commitments.decode("BN254", input))
          .ifPresent(group -> assertArrayEquals(input, group.encode()));
    }
  },
  G2 {
    @Override
    List<byte[]> seeds() {
      return curves()
          .flatMap(c -> Stream.of(c.g2().generator().encode(), c.g2().identity().encode()))
          .toList();
    }

    @Override
    void accept(byte[] input) {
      curves().forEach(curve -> assertCanonical(input, () -> curve.g2().decode(input).encode()));
    }
  },
  GT {
    @Override
    List<byte[]> seeds() {
      return curves()
          .flatMap(c -> Stream.of(c.gt().generator().encode(), c.gt().identity().encode()))
          .toList();
    }

    @Override
    void accept(byte[] input) {
      curves()
          .forEach(
              curve ->
                  assertCanonical(
                      IllegalArgumentException.class,
                      input,
                      () -> curve.gt().decode(input).encode()));
    }
  },
  UNCOMPRESSED {
    @Override
    List<byte[]> seeds() {
      return groups()
          .flatMap(
              g -> Stream.of(g.generator().encodeUncompressed(), g.identity().encodeUncompressed()))
          .toList();
    }

    @Override
    void accept(byte[] input) {
      groups()
          .forEach(
              group ->
                  assertCanonical(
                      input, () -> group.decodeUncompressed(input).encodeUncompressed()));
    }
  },

  ENCRYPTED_KEYS {
    @Override
    List<byte[]> seeds() throws Exception {
      return EncryptedKeys.seeds();
    }

    @Override
    void accept(byte[] input) {
      if (EncryptedKeys.isQuick(input)) {
        attempt(
                InvalidKeyException.class,
                () -> KeyReader.any().readPrivate(input, EncryptedKeys.PASSWORD))
            .ifPresent(Outcomes::assertRereads);
      }
    }
  },

  SIGNATURES {
    @Override
    List<byte[]> seeds() {
      return List.copyOf(Signed.BY_KEY.values());
    }

    /** A BLS signature is unique, so no other bytes may verify. */
    @Override
    void accept(byte[] input) {
      Signed.BY_KEY.forEach(
          (key, genuine) -> {
            Optional<Boolean> expected =
                Optional.of(Arrays.equals(input, genuine))
                    .filter(unused -> input.length == genuine.length);
            assertEquals(
                expected,
                attempt(
                    SignatureException.class, () -> Calls.verify("BLS", key, new byte[0], input)));
            attempt(
                    SignatureException.class,
                    () -> Bls.aggregate(key.getParameterName(), List.of(input)))
                .ifPresent(sum -> assertArrayEquals(input, sum));
          });
    }
  },
  OFFERS {
    @Override
    List<byte[]> seeds() {
      return Offers.seeds();
    }

    @Override
    void accept(byte[] input) {
      attempt(SignatureException.class, () -> Offers.check(input));
    }
  },

  BBS {
    @Override
    List<byte[]> seeds() throws Exception {
      return Credentials.seeds();
    }

    @Override
    void accept(byte[] input) {
      attempt(SignatureException.class, () -> Credentials.asSignature(input));
      attempt(SignatureException.class, () -> Credentials.asProof(input));
    }
  },

  PRECOMPILES {
    @Override
    List<byte[]> seeds() {
      return Ethereum.calls();
    }

    @Override
    void accept(byte[] input) {
      Ethereum.call(input);
    }
  },
  KZG_SETUP {
    @Override
    List<byte[]> seeds() {
      return Ethereum.setups();
    }

    @Override
    void accept(byte[] input) {
      attempt(IllegalArgumentException.class, () -> Kzg.load(new ByteArrayInputStream(input)));
    }
  },
  SERIALISED_KEYS {
    @Override
    List<byte[]> seeds() throws Exception {
      return DER_KEYS.seeds();
    }

    /** The input is put inside a well-formed stream, since parsing streams is the JDK's work. */
    @Override
    void accept(byte[] input) throws Exception {
      for (Key carrier : keys().subList(0, 2)) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new Substituting(stream, input)) {
          out.writeObject(carrier);
        }
        attempt(InvalidObjectException.class, () -> (Key) Calls.deserialise(stream.toByteArray()))
            .ifPresent(Outcomes::assertRereads);
      }
    }
  };

  private static final List<Key> KEYS = new ArrayList<>();

  abstract List<byte[]> seeds() throws Exception;

  abstract void accept(byte[] input) throws Exception;

  /** Only long input shows a parser whose time grows too fast. */
  int longestInput() {
    return this == KEY_READER || this == ENCRYPTED_KEYS ? 1 << 18 : 1 << 14;
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) throws Exception {
    for (String name : System.getProperty("conic.fuzz").split(",", -1)) {
      valueOf(name).accept(input);
    }
  }

  /** Ed22-724 shares all its decoding with Ed10-491, and is ten times slower. */
  private static Stream<PairingCurve> curves() {
    return Stream.of("Ed6-201", "Ed8-337", "Ed10-491", "BLS12-381", "BN254")
        .map(PairingCurve::named);
  }

  private static Stream<PointGroup<?>> groups() {
    return curves().flatMap(curve -> Stream.of(curve.g1(), curve.g2()));
  }

  private static synchronized List<Key> keys() throws GeneralSecurityException {
    if (KEYS.isEmpty()) {
      Samples samples = new Samples();
      for (KeyPair pair :
          List.of(
              samples.keys("Joux", "Ed6-201"),
              samples.keys("BLS", "BLS12-381"),
              samples.keys("BLS", "BLS12-381-MinSig"))) {
        KEYS.addAll(List.of(pair.getPublic(), pair.getPrivate()));
      }
    }
    return KEYS;
  }
}
