package io.conic.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.conic.ConicProvider;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.spec.NamedParameterSpec;

/** Inputs for tests. They come from one seed, which -Dconic.seed changes. */
public final class Samples {
  public static final Provider CONIC = new ConicProvider();

  private final SecureRandom random;

  public Samples() {
    this(assertDoesNotThrow(() -> SecureRandom.getInstance("SHA1PRNG")));
    random.setSeed(System.getProperty("conic.seed", "conic").getBytes(UTF_8));
  }

  private Samples(SecureRandom random) {
    this.random = random;
  }

  /** Different in every run, for live tests against other libraries. */
  public static Samples fresh() {
    return new Samples(new SecureRandom());
  }

  public SecureRandom random() {
    return random;
  }

  public byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }

  public BigInteger below(BigInteger bound) {
    return new BigInteger(bound.bitLength() + 64, random).mod(bound);
  }

  public Point point(CurveGroup group, PrimeField scalars) {
    return group.multiply(group.generator(), scalars.randomNonZero(random));
  }

  public KeyPair keys(String algorithm, String parameters) throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm, CONIC);
    generator.initialize(new NamedParameterSpec(parameters), random);
    return generator.generateKeyPair();
  }
}
