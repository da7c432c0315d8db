package io.conic;

import static io.conic.testing.Refusals.assertRefused;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.bouncycastle.util.Arrays.reverse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.conic.conformance.Json;
import io.conic.interfaces.ConicPublicKey;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.apache.milagro.amcl.BLS381.BIG;
import org.apache.milagro.amcl.BLS381.ECP;
import org.junit.jupiter.api.Test;

/** The conversions in docs/other-systems.md. */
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
}
