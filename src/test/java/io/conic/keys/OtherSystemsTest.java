package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.bouncycastle.util.Arrays.reverse;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.KeyReader;
import io.conic.conformance.Json;
import io.conic.interfaces.ConicPublicKey;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.nio.ByteBuffer;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.milagro.amcl.BLS381.BIG;
import org.apache.milagro.amcl.BLS381.ECP;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The conversions in docs/guides/other-systems.md. */
class OtherSystemsTest {
  private static final KeyReader BLS = KeyReader.of("BLS", "BLS12-381");
  private static final HexFormat HEX = HexFormat.of();

  /** The pair is a test value of brave/brave-core, in filecoin_keyring_unittest.cc. */
  @Test
  void filecoinSecretsAreLittleEndian() throws Exception {
    byte[] secret =
        HEX.parseHex("6a4b3d3f3ccb3676e34e16bc07a9371dede3a037def6114e79e51705f823723f");
    ConicPublicKey theirs =
        BLS.readPublic(
            "b5774f3d8546d3e797653a5423effa7ab06d4cd3587697d3"
                + "647798d9fe739167ebeaf1ef053f957a7678ee4de0e32a83");
    assertEquals(theirs, BLS.readPrivate(reverse(secret)).getPublicKey());
    assertNotEquals(theirs, BLS.readPrivate(secret).getPublicKey(), "no reader can tell");
  }

  /** Dash's Rust libraries publish this key of its test network in both forms. */
  @Test
  void dashLegacyKeysHaveOtherFlags() throws Exception {
    String x =
        "ca29d03ef4897a22fe467bb58c52448c63bb2953450230"
            + "5e8ff142ac03907fae0851ff2528e4878ef51bfa3d5a1f22";
    byte[] legacy = HEX.parseHex("16" + x);
    assertRefused(InvalidKeyException.class, "compression flag", () -> BLS.readPublic(legacy));
    legacy[0] = (byte) (0x80 | (legacy[0] & 0x80) >> 2 | legacy[0] & 0x1f);
    assertEquals(BLS.readPublic("96" + x), BLS.readPublic(legacy));
  }

  @Test
  void milagroHasAPrefixAndWideSecrets() throws Exception {
    KeyPair pair = new Samples().keys("BLS", "BLS12-381");
    byte[] secret = concatenate(new byte[16], Calls.raw(pair.getPrivate()));
    byte[] point = new byte[97];
    ECP.generator().mul(BIG.fromBytes(secret)).toBytes(point, false);
    assertEquals(pair.getPrivate(), BLS.readPrivate(secret));
    assertRefused(InvalidKeyException.class, "prefix", () -> BLS.readPublic(point));
    assertEquals(pair.getPublic(), BLS.readPublic(Arrays.copyOfRange(point, 1, point.length)));
  }

  @Test
  void arkworksWritesEachCoefficientOfGtLittleEndian() {
    Json published = Vectors.external("bn254/encodings_published.json").get("arkworks_pairing");
    PairingCurve curve = PairingCurve.named("BN254");
    byte[] theirs = published.bytes("e");
    byte[] ours =
        concatenate(
            IntStream.range(0, 12)
                .mapToObj(i -> reverse(Arrays.copyOfRange(theirs, 32 * i, 32 * i + 32)))
                .toArray(byte[][]::new));
    assertEquals(
        curve.pair(
            curve.g1().decodeUncompressed(published.bytes("P_eip197")),
            curve.g2().decodeUncompressed(published.bytes("Q_eip197"))),
        curve.gt().decode(ours));
  }

  /** The lines of the manual. */
  private static byte[] fromArkworks(byte[] theirs) {
    byte[] ours = reverse(theirs);
    ours[0] = (byte) (0x80 | (ours[0] & 0x80) >> 1 | ours[0] & 0x3f);
    return ours;
  }

  @ParameterizedTest
  @CsvSource({"G1, BN254", "G2, BN254-MinSig"})
  void arkworksKeysConvertAndNoHintMisleads(String group, String name) throws Exception {
    KeyReader reader = KeyReader.of("BLS", name);
    List<Json> points = Vectors.external("bn254/encodings.json").get(group).items();
    for (Json point : points.subList(1, points.size())) {
      ConicPublicKey key = reader.readPublic(point.bytes("gnark"));
      assertEquals(key, reader.readPublic(fromArkworks(point.bytes("arkworks"))));
      byte[] whole = point.bytes("arkworks_uncompressed");
      assertRefused(
          InvalidKeyException.class, "arkworks", () -> reader.readPublic(HEX.formatHex(whole)));
      byte[] y = reverse(Arrays.copyOfRange(whole, whole.length / 2, whole.length));
      y[0] &= 0x3f;
      assertEquals(
          key, reader.readPublic(concatenate(reverse(Arrays.copyOf(whole, whole.length / 2)), y)));
    }
  }

  @Test
  void aRefusedKeyOfArkworksIsNeverToBeReversed() throws Exception {
    KeyReader reader = KeyReader.of("BLS", "BN254");
    Samples samples = new Samples();
    int refused = 0;
    for (int i = 0; i < 100; i++) {
      ConicPublicKey key = (ConicPublicKey) samples.keys("BLS", "BN254").getPublic();
      byte[] raw = key.getRaw();
      raw[0] = (byte) ((raw[0] & 0x40) << 1 | raw[0] & 0x3f);
      byte[] theirs = reverse(raw);
      assertEquals(key, reader.readPublic(fromArkworks(theirs)));
      try {
        assertNotEquals(key, reader.readPublic(theirs), "no reader can tell");
      } catch (InvalidKeyException e) {
        assertTrue(e.getMessage().contains("do not just reverse it"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 50 && refused < 100);
  }

  @ParameterizedTest
  @CsvSource({"BLS12-381, 2", "BLS12-381-MinSig, 4"})
  void eip2537PadsEachNumberAndPutsTheRealPartFirst(String name, int numbers) throws Exception {
    PairingCurve curve = PairingCurve.named("BLS12-381");
    PointGroup<?> group = numbers == 2 ? curve.g1() : curve.g2();
    Json sum = Vectors.external("eip2537/add_G" + numbers / 2 + "_bls.json").items().get(0);
    byte[] theirs = Arrays.copyOf(sum.bytes("Input"), 64 * numbers);
    KeyReader reader = KeyReader.of("BLS", name);
    assertRefused(InvalidKeyException.class, "EIP-2537", () -> reader.readPublic(theirs));
    ByteBuffer ours = ByteBuffer.allocate(48 * numbers);
    IntStream.range(0, numbers)
        .forEach(i -> ours.put(theirs, 64 * (numbers == 4 ? i ^ 1 : i) + 16, 48));
    assertArrayEquals(group.generator().encode(), reader.readPublic(ours.array()).getRaw());
  }

  @Test
  void solidityPutsTheRealPartsFirst() throws Exception {
    KeyReader reader = KeyReader.of("BLS", "BN254-MinSig");
    Json point = Vectors.external("bn254/encodings.json").get("G2").items().get(3);
    byte[] theirs = withHalvesSwapped(point.bytes("eip197"));
    assertRefused(InvalidKeyException.class, "real part first", () -> reader.readPublic(theirs));
    assertArrayEquals(point.bytes("gnark"), reader.readPublic(withHalvesSwapped(theirs)).getRaw());
  }

  private static byte[] withHalvesSwapped(byte[] point) {
    ByteBuffer swapped = ByteBuffer.allocate(128);
    IntStream.range(0, 4).forEach(i -> swapped.put(point, 32 * (i ^ 1), 32));
    return swapped.array();
  }
}
