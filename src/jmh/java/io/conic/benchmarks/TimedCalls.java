package io.conic.benchmarks;

import io.conic.Bbs;
import io.conic.Bls;
import io.conic.Joux;
import io.conic.Threshold;
import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.field.SquareRoot;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.support.Lists;
import io.conic.pairing.G1Point;
import io.conic.pairing.G2Point;
import io.conic.pairing.GtElement;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.Scalar;
import io.conic.spec.RawPrivateKeySpec;
import java.io.Serial;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.spec.NamedParameterSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The calls that the timing check tries. */
final class TimedCalls {
  /** Prepares, outside the timed part, a call that uses this secret. */
  interface Subject {
    Task with(byte[] scalar) throws GeneralSecurityException;
  }

  private TimedCalls() {}

  static Map<String, Subject> of(String curve) throws GeneralSecurityException {
    List<PublicKey> peers = Inputs.of(curve, Work.AGREEMENT).keys();
    CurveGroup g1 = NamedCurve.of(curve).groups().curve().g1();
    Map<String, Subject> subjects = new LinkedHashMap<>();
    subjects.put(
        "key generation",
        scalar -> {
          KeyPairGenerator generator = KeyPairGenerator.getInstance("Joux", Inputs.CONIC);
          generator.initialize(new NamedParameterSpec(curve), new Replay(scalar));
          return i -> generator.generateKeyPair();
        });
    subjects.put(
        "signing",
        scalar -> {
          Signature signer = Signature.getInstance("BLS", Inputs.CONIC);
          signer.initSign(key("BLS", curve, scalar));
          return i -> signer.sign();
        });
    subjects.put(
        "agreement",
        scalar -> {
          PrivateKey key = key("Joux", curve, scalar);
          return i -> Joux.agree(key, peers.get(0), peers.get(1), "AES");
        });
    subjects.put(
        "splitting",
        scalar -> {
          PrivateKey key = key("BLS", curve, scalar);
          return i -> Threshold.split(key, 2, 2);
        });
    subjects.put(
        "recovering",
        scalar -> {
          Threshold.Dealing dealing = Threshold.split(key("BLS", curve, scalar), 2, 2);
          return i -> dealing.commitments().recover(dealing.shares());
        });
    if (curve.equals(Suite.BLS12)) {
      subjects.put(
          "deriving a child",
          scalar -> {
            PrivateKey key = key("BLS", curve, scalar);
            return i -> Bls.deriveChild(key, 0);
          });
      subjects.putAll(bbsSubjects());
    }
    PairingCurve api = PairingCurve.named(curve);
    List<G1Point> terms =
        Lists.map(Inputs.of(curve, Work.PAIRING).g1().subList(0, 3), api.g1()::decode);
    subjects.put(
        "sum of multiples",
        scalar -> {
          List<Scalar> secrets = Collections.nCopies(terms.size(), api.decodeScalar(scalar));
          return i -> api.g1().sumOfMultiples(terms, secrets);
        });
    subjects.putAll(arithmetic(api, terms.get(0)));
    // It doubles equally often for all scalars, and leaks only through the number of additions.
    subjects.put(
        "leaky control",
        scalar -> {
          Digits digits = Digits.signed(new BigInteger(1, scalar).setBit(8 * scalar.length));
          return i -> g1.layout(1).multiplyEach(List.of(g1.generator()), digits);
        });
    return subjects;
  }

  private static Map<String, Subject> arithmetic(PairingCurve api, G1Point p) {
    G2Point q = api.g2().generator().multiply(api.randomScalar(Inputs.RANDOM));
    GtElement value = api.pair(p, q);
    Map<String, Function<Scalar, Object>> calls = new LinkedHashMap<>();
    calls.put(
        "scalar arithmetic",
        s -> s.multiply(s).add(s).subtract(s).negate().invert().divide(s).power(BigInteger.TEN));
    calls.put("multiple in G1", p::multiply);
    calls.put("multiple in G2", q::multiply);
    calls.put("prepared in G1", p.prepared()::multiply);
    calls.put("prepared in G2", q.prepared()::multiply);
    calls.put(
        "prepared pairing", s -> api.pair(p.multiply(s).prepared(), q.multiply(s).prepared()));
    calls.put(
        "scalar from a long",
        s -> api.scalar(ByteBuffer.wrap(s.encode()).getLong(s.encode().length - Long.BYTES)));
    calls.put("power in GT", value::power);
    calls.put("hashing to G1", s -> api.g1().hash(s.encode(), new byte[1]));
    if (NamedCurve.of(api.name()).groups().curve().hashToG2().isPresent()) {
      calls.put("hashing to G2", s -> api.g2().hash(s.encode(), new byte[1]));
    }
    Map<String, Subject> subjects = new LinkedHashMap<>();
    calls.forEach(
        (name, call) ->
            subjects.put(
                name,
                scalar -> {
                  Scalar secret = api.decodeScalar(scalar);
                  return i -> call.apply(secret);
                }));
    Curve curve = NamedCurve.of(api.name()).groups().curve();
    PrimeField fp = curve.fields().fp();
    SquareRoot roots = SquareRoot.of(fp, fp.valueOf(nonSquare(fp.modulus())), curve::powers);
    subjects.put(
        "inverse and square root",
        scalar -> {
          long[] x = fp.valueOf(new BigInteger(1, scalar));
          return i -> roots.roots(List.of(fp.inverse(x)));
        });
    return subjects;
  }

  private static BigInteger nonSquare(BigInteger p) {
    return Stream.iterate(BigInteger.TWO, BigInteger.ONE::add)
        .filter(z -> !z.modPow(p.shiftRight(1), p).equals(BigInteger.ONE))
        .findFirst()
        .orElseThrow();
  }

  /** In a proof the secret is a hidden message, and so also fixes the signature. */
  private static Map<String, Subject> bbsSubjects() throws GeneralSecurityException {
    KeyPair issuer = Inputs.of(Suite.BLS12, Work.BBS_SIGN).pairs().get(0);
    byte[] none = {};
    return new TreeMap<>(
        Map.of(
            "BBS signing",
                scalar -> {
                  PrivateKey key = key("BLS", Suite.BLS12 + "-MinSig", scalar);
                  return i -> Bbs.sha256().sign(key, none, List.of(none, scalar));
                },
            "BBS proving",
                scalar -> {
                  List<byte[]> messages = List.of(none, scalar);
                  byte[] signature = Bbs.sha256().sign(issuer.getPrivate(), none, messages);
                  return i ->
                      Bbs.sha256()
                          .prove(issuer.getPublic(), none, messages, signature, none, Set.of(0));
                }));
  }

  private static PrivateKey key(String algorithm, String curve, byte[] scalar)
      throws GeneralSecurityException {
    return KeyFactory.getInstance(algorithm, Inputs.CONIC)
        .generatePrivate(new RawPrivateKeySpec(curve, scalar));
  }

  /** Hands a key pair generator the chosen scalar as its random number. */
  private static final class Replay extends SecureRandom {
    @Serial private static final long serialVersionUID = 1;

    private final byte[] scalar;

    Replay(byte[] scalar) {
      this.scalar = scalar;
    }

    @Override
    public void nextBytes(byte[] bytes) {
      Arrays.fill(bytes, (byte) 0);
      System.arraycopy(scalar, 0, bytes, bytes.length - scalar.length, scalar.length);
    }
  }
}
