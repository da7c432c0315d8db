package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verifyNoInteractions;

import io.conic.KeyWriter;
import io.conic.interfaces.ConicKey;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.PrivateKeyImpl;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.spec.BlsParameterSpec;
import io.conic.spec.RawPrivateKeySpec;
import io.conic.spec.RawPublicKeySpec;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.math.BigInteger;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.InvalidParameterException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.bouncycastle.crypto.bls.BLS12_381G1;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys as Java objects, and their generation. */
class KeyTest {
  private final Samples samples = new Samples();

  @ParameterizedTest
  @CsvSource({
    "Joux, Ed6-201",
    "Joux, BLS12-381",
    "BLS, Ed6-283",
    "BLS, BLS12-381",
    "BLS, BLS12-381-MinSig"
  })
  void keysBehaveAsValues(String algorithm, String name) throws Exception {
    KeyPair pair = samples.keys(algorithm, name);
    KeyPair other = samples.keys(algorithm, name);
    ConicPrivateKey secret = Calls.privateKey(algorithm, name, Calls.raw(pair.getPrivate()));
    assertEquals(
        Set.of(pair.getPublic(), pair.getPrivate()), Set.of(secret.getPublicKey(), secret));
    assertEquals(pair.getPrivate().hashCode(), secret.hashCode());
    assertNotEquals(other.getPrivate().hashCode(), secret.hashCode());
    assertNotEquals(other.getPrivate(), secret);
    assertNotEquals(other.getPublic(), secret.getPublicKey());
    assertNotEquals(secret, secret.getPublicKey());
    assertEquals(secret, Calls.deserialise(Calls.serialise(secret)));
    assertEquals(pair.getPublic(), Calls.deserialise(Calls.serialise(pair.getPublic())));
    assertEquals(algorithm + " " + name + " private key", secret.toString());
    assertTrue(pair.getPublic().toString().startsWith(algorithm + " " + name + " public key "));
    assertEquals(
        List.of(algorithm, "PKCS#8", "X.509"),
        List.of(secret.getAlgorithm(), secret.getFormat(), pair.getPublic().getFormat()));

    KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm, Samples.CONIC);
    for (AlgorithmParameterSpec spec :
        List.of(secret.getParams(), secret.getPublicKey().getParams())) {
      generator.initialize(spec);
      assertEquals(name, ((ConicKey) generator.generateKeyPair().getPublic()).getParameterName());
    }
  }

  @Test
  void defaultsAndRefusedParameters() throws Exception {
    KeyPairGenerator joux = KeyPairGenerator.getInstance("Joux", Samples.CONIC);
    KeyPairGenerator bls = KeyPairGenerator.getInstance("BLS", Samples.CONIC);
    assertRefused(
        InvalidParameterException.class,
        "[201, 254, 283, 337, 381, 395, 491, 724]",
        () -> joux.initialize(2048));
    assertRefused(
        InvalidAlgorithmParameterException.class,
        "Ed22-724, BLS12-381, BN254]",
        () -> joux.initialize(new NamedParameterSpec("BLS12-381-MinPk")));
    assertEquals("Ed10-491", ((ConicKey) joux.generateKeyPair().getPrivate()).getParameterName());
    assertEquals("BLS12-381", ((ConicKey) bls.generateKeyPair().getPrivate()).getParameterName());
  }

  @Test
  void theScalarComesFromTheCallersRandom() throws Exception {
    SecureRandom random = mock(SecureRandom.class);
    KeyPairGenerator generator = KeyPairGenerator.getInstance("BLS", Samples.CONIC);
    generator.initialize(381, random);
    verifyNoInteractions(random);
    assertRefused(
        IllegalStateException.class, "SecureRandom is broken", generator::generateKeyPair);
    doAnswer(
            call -> {
              Arrays.fill(call.<byte[]>getArgument(0), (byte) -1);
              return null;
            })
        .when(random)
        .nextBytes(any());
    BigInteger drawn = BigInteger.ONE.shiftLeft(384).subtract(BigInteger.ONE);
    assertEquals(
        drawn.mod(BLS12_381G1.ORDER),
        new BigInteger(1, Calls.raw(generator.generateKeyPair().getPrivate())));
  }

  @Test
  void aDestroyedKeyGivesNothingAway() throws Exception {
    KeyPair pair = samples.keys("BLS", "Ed6-201");
    ConicPrivateKey key = (ConicPrivateKey) pair.getPrivate();
    ConicPrivateKey copy = Calls.privateKey("BLS", "Ed6-201", Calls.raw(key));
    assertFalse(key.isDestroyed());
    key.destroy();
    assertTrue(key.isDestroyed());
    assertEquals(pair.getPublic(), key.getPublicKey());
    assertNotEquals(copy, key);
    assertNotEquals(key, copy);
    assertTrue(key.toString().endsWith("(destroyed)"));
    assertRefused(IllegalStateException.class, "destroyed", key::getEncoded);
    assertRefused(NotSerializableException.class, "destroyed", () -> Calls.serialise(key));
    assertRefused(InvalidKeySpecException.class, "destroyed", () -> Calls.raw(key));
    assertRefused(InvalidKeyException.class, "destroyed", () -> KeyWriter.toPem(key));
    java.lang.reflect.Field stored = key.getClass().getDeclaredField("secret");
    stored.setAccessible(true);
    assertTrue(Arrays.stream((long[]) stored.get(key)).allMatch(limb -> limb == 0));
  }

  @Test
  void workingCopiesOfTheScalarAreWiped() throws Exception {
    byte[] raw = Calls.raw(samples.keys("BLS", "BLS12-381").getPrivate());
    PrivateKeyImpl key = PrivateKeyImpl.decode(KeyAlgorithm.BLS.defaultType(), raw);
    assertArrayEquals(new byte[32], raw);
    assertArrayEquals(new byte[32], key.withRaw(lent -> lent));
    assertTrue(Arrays.stream(key.<long[]>withSecret(lent -> lent)).allMatch(limb -> limb == 0));
  }

  @Test
  void specsAreOfTheDocumentedClasses() throws Exception {
    ConicPrivateKey bls = (ConicPrivateKey) samples.keys("BLS", "Ed6-201").getPrivate();
    assertInstanceOf(BlsParameterSpec.class, bls.getParams());
    assertInstanceOf(NamedParameterSpec.class, bls.getPublicKey().getParams());
    assertInstanceOf(
        NamedParameterSpec.class,
        ((ConicPrivateKey) samples.keys("Joux", "Ed6-201").getPrivate()).getParams());
    KeyFactory factory = KeyFactory.getInstance("BLS", Samples.CONIC);
    assertEquals("RAW", factory.getKeySpec(bls, RawPrivateKeySpec.class).getFormat());
    assertRefused(
        InvalidKeySpecException.class,
        "[PKCS8EncodedKeySpec, RawPrivateKeySpec]",
        () -> factory.getKeySpec(bls, RawPublicKeySpec.class));
  }

  @Test
  void aSerialisedKeyIsCheckedWhenRead() throws Exception {
    byte[] stream = Calls.serialise(samples.keys("BLS", "BLS12-381").getPublic());
    byte[] otherPoint = stream.clone();
    otherPoint[stream.length - 20] ^= 1;
    assertRefused(
        InvalidObjectException.class,
        "not an element of BLS12-381 G1",
        () -> Calls.deserialise(otherPoint));
    byte[] otherFormat = stream.clone();
    otherFormat[stream.length - 1] ^= 1;
    assertRefused(
        InvalidObjectException.class, "no X.509 or PKCS#8", () -> Calls.deserialise(otherFormat));
  }

  @Test
  void aStreamCannotNameTheKeysOwnClass() throws Exception {
    byte[] stream = Calls.streamNaming(PublicKeyImpl.class);
    assertRefused(
        InvalidObjectException.class, "only from its encoding", () -> Calls.deserialise(stream));
  }
}
