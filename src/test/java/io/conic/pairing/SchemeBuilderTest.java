package io.conic.pairing;

import static io.conic.testing.Refusals.assertRefused;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.conformance.Json;
import io.conic.testing.Calls;
import io.conic.testing.EveryCurve;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.io.InvalidObjectException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.hash2curve.impl.XmdMessageExpansion;
import org.bouncycastle.util.BigIntegers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uncompressed points, hashing to a scalar, and serialisation. */
class SchemeBuilderTest {
  private final Samples samples = new Samples();

  @EveryEdwardsCurve
  void anUncompressedEdwardsPointIsXThenY(String name) {
    PairingCurve curve = PairingCurve.named(name);
    Map.of("g1", curve.g1(), "g2", curve.g2())
        .forEach(
            (member, group) -> {
              Json generator = Vectors.edwards(name).get("generators").get(member);
              int width = curve.g1().encodedLength();
              byte[] bytes =
                  concatenate(generator.get("x").numbers(width), generator.get("y").numbers(width));
              assertArrayEquals(bytes, group.generator().encodeUncompressed());
              assertEquals(group.generator(), group.decodeUncompressed(bytes));
              byte[] identity = group.identity().encodeUncompressed();
              assertTrue(group.decodeUncompressed(identity).isIdentity());
              assertRefused(
                  IllegalArgumentException.class, "wrong length", () -> group.decode(bytes));
              assertRefused(
                  IllegalArgumentException.class,
                  "not on the curve",
                  () -> group.decodeUncompressed(new byte[bytes.length]));
              System.arraycopy(
                  BigIntegers.asUnsignedByteArray(
                      width, Vectors.oracle(name).number("p").subtract(BigInteger.ONE)),
                  0,
                  identity,
                  bytes.length / 2,
                  width);
              assertRefused(
                  IllegalArgumentException.class,
                  "subgroup",
                  () -> group.decodeUncompressed(identity));
              bytes[0] = -1;
              assertRefused(
                  IllegalArgumentException.class,
                  "out of range",
                  () -> group.decodeUncompressed(bytes));
            });
  }

  @EveryCurve
  void hashToScalarIsBouncyCastlesExpansionModuloN(String name) {
    PairingCurve curve = PairingCurve.named(name);
    boolean edwards = name.startsWith("Ed");
    byte[] message = samples.bytes(33);
    byte[] tag = samples.bytes(20);
    byte[] uniform =
        new XmdMessageExpansion(edwards ? new SHA512Digest() : new SHA256Digest(), 128)
            .expandMessage(message, tag, edwards ? (curve.order().bitLength() + 256 + 7) / 8 : 48);
    assertEquals(curve.scalar(new BigInteger(1, uniform)), curve.hashToScalar(message, tag));
    assertRefused(
        IllegalArgumentException.class,
        "tag is empty",
        () -> curve.hashToScalar(message, new byte[0]));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ed6-201", "BLS12-381", "BN254"})
  void valuesAreSerialisedAndCheckedWhenRead(String name) throws Exception {
    PairingCurve curve = PairingCurve.named(name);
    Scalar a = curve.randomScalar(samples.random());
    List<Object> values =
        List.of(
            a,
            curve.g1().generator().multiply(a),
            curve.g2().generator().multiply(a),
            curve.gt().generator().power(a),
            curve.g1().identity(),
            curve.g2().identity(),
            curve.gt().identity(),
            curve.scalar(BigInteger.ZERO));
    assertEquals(values, Calls.deserialise(Calls.serialise(values)));
    Map<String, Integer> lengths =
        Map.of(
            "G1",
            curve.g1().encodedLength(),
            "G2",
            curve.g2().encodedLength(),
            "GT",
            curve.gt().encodedLength(),
            "scalar",
            a.encode().length,
            "other",
            1);
    for (Map.Entry<String, Integer> kind : lengths.entrySet()) {
      byte[] ones = new byte[kind.getValue()];
      Arrays.fill(ones, (byte) -1);
      assertThrows(
          InvalidObjectException.class,
          () -> Calls.deserialise(Calls.serialise(new SerializedValue(name, kind.getKey(), ones))));
    }
    byte[] zero =
        Calls.serialise(new SerializedValue(name, "GT", new byte[curve.gt().encodedLength()]));
    assertRefused(InvalidObjectException.class, "subgroup", () -> Calls.deserialise(zero));
  }

  @ParameterizedTest
  @ValueSource(classes = {G1Point.class, G2Point.class, GtElement.class, Scalar.class})
  void aStreamCannotNameAValuesOwnClass(Class<?> type) throws Exception {
    byte[] stream = Calls.streamNaming(type);
    assertRefused(
        InvalidObjectException.class, "only from its encoding", () -> Calls.deserialise(stream));
  }
}
