package io.conic.bls;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.KeyReader;
import io.conic.conformance.Json;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.interfaces.ConicPublicKey;
import io.conic.pairing.GtElement;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import io.conic.testing.Calls;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.SignatureException;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Other people's BLS12-381 data, beyond what the conformance suite reaches through JCA. */
@Tag("both-back-ends")
class PublishedVectorsTest {
  private static final String MIN_PK = "BLS12-381";
  private static final PairingCurve CURVE = PairingCurve.named(MIN_PK);

  private interface Verification {
    boolean run(List<PublicKey> keys, Json input) throws GeneralSecurityException;
  }

  @Test
  void thePairingOfTheGenerators() {
    Json values = Vectors.external("pairing/bls12-381.json");
    GtElement ours = CURVE.pair(CURVE.g1().generator(), CURVE.g2().generator());
    assertArrayEquals(values.get("libraries").bytes("bytes"), ours.encode());
    BigInteger third = new BigInteger(1, values.bytes("inverse_of_3_mod_r"));
    assertArrayEquals(values.get("draft").bytes("bytes"), ours.power(third).encode());
  }

  @Test
  void ethereumsPointsDecodeAsPublished() {
    assertDecoding(Vectors.external("ethereum/deserialization_G1.json", 16), "pubkey", CURVE.g1());
    assertDecoding(
        Vectors.external("ethereum/deserialization_G2.json", 18), "signature", CURVE.g2());
  }

  private static void assertDecoding(List<Json> cases, String member, PointGroup<?> group) {
    for (Json test : cases) {
      byte[] bytes = test.get("input").bytes(member);
      if (test.flag("output")) {
        assertArrayEquals(bytes, group.decode(bytes).encode());
      } else {
        assertThrows(IllegalArgumentException.class, () -> group.decode(bytes), test.text("name"));
      }
    }
  }

  @Test
  void ethereumsAggregatesMatch() throws Exception {
    for (Json test : Vectors.external("ethereum/aggregate.json", 6)) {
      if (test.has("output")) {
        assertArrayEquals(test.bytes("output"), Bls.aggregate(MIN_PK, test.byteStrings("input")));
      } else {
        assertRefused(
            IllegalArgumentException.class,
            "empty",
            () -> Bls.aggregate(MIN_PK, test.byteStrings("input")));
      }
    }
  }

  @Test
  void ethereumsVerdictsMatch() throws Exception {
    Bls.ProofOfPossession pop = Bls.proofOfPossession();
    assertVerdicts(
        "aggregate_verify",
        5,
        (keys, in) -> pop.aggregateVerify(keys, in.byteStrings("messages"), in.bytes("signature")));
    assertVerdicts(
        "fast_aggregate_verify",
        12,
        (keys, in) -> pop.fastAggregateVerify(keys, in.bytes("message"), in.bytes("signature")));
    assertVerdicts(
        "batch_verify",
        4,
        (keys, in) ->
            pop.batchVerify(keys, in.byteStrings("messages"), in.byteStrings("signatures")));
  }

  private static void assertVerdicts(String file, int count, Verification verification)
      throws GeneralSecurityException {
    for (Json test : Vectors.external("ethereum/" + file + ".json", count)) {
      boolean valid;
      try {
        valid = verification.run(keys(test.get("input").byteStrings("pubkeys")), test.get("input"));
      } catch (InvalidKeySpecException | SignatureException e) {
        assertTrue(
            e.getMessage().matches(".*(identity|wrong length of signature).*"), e.getMessage());
        valid = false;
      }
      assertEquals(test.flag("output"), valid, test.text("name"));
    }
  }

  @Test
  void theDraftsProofsOfPossessionMatch() throws Exception {
    for (Json test : Vectors.external("ietf-bls/pop.json", 9)) {
      assertProof(variant(test), test.bytes("sk"), test.bytes("pk"), test.bytes("proof"));
    }
  }

  @EveryEdwardsCurve
  void theOraclesProofsOfPossessionMatch(String curve) throws Exception {
    List<Json> cases =
        Vectors.edwards(curve).get("bls").items().stream()
            .filter(test -> test.has("proof"))
            .toList();
    assertFalse(cases.isEmpty());
    for (Json test : cases) {
      assertProof(curve, test.bytes("privateKey"), test.bytes("publicKey"), test.bytes("proof"));
    }
  }

  private static void assertProof(String parameters, byte[] scalar, byte[] key, byte[] proof)
      throws GeneralSecurityException {
    ConicPrivateKey secret = Calls.privateKey("BLS", parameters, scalar);
    assertArrayEquals(key, secret.getPublicKey().getRaw());
    assertArrayEquals(proof, Bls.proofOfPossession().prove(secret));
    assertTrue(Bls.proofOfPossession().verifyProof(secret.getPublicKey(), proof));
  }

  @Test
  void theDraftsAggregatesMatch() throws Exception {
    for (Json test : Vectors.external("ietf-bls/aggregate.json", 3)) {
      List<byte[]> messages = test.byteStrings("msgs");
      List<byte[]> parts = new ArrayList<>();
      for (byte[] scalar : test.byteStrings("sks")) {
        parts.add(
            Calls.sign(
                Calls.signatureName(test.text("scheme")),
                Calls.privateKey("BLS", MIN_PK, scalar),
                messages.get(parts.size())));
      }
      assertArrayEquals(test.bytes("sig"), Bls.aggregate(MIN_PK, parts));
      assertTrue(
          Calls.scheme(test.text("scheme"))
              .aggregateVerify(keys(test.byteStrings("pks")), messages, test.bytes("sig")));
    }
  }

  @Test
  void drandsBeaconsVerify() throws Exception {
    int beacons = 0;
    for (Json chain : Vectors.external("drand.json").get("chains").items()) {
      PublicKey key = KeyReader.of("BLS", variant(chain)).readPublic(chain.text("public_key"));
      for (Json beacon : chain.get("beacons").items()) {
        assertTrue(Calls.verify("BLS", key, beacon.bytes("message"), beacon.bytes("signature")));
        assertFalse(
            Calls.verify("BLS", key, beacon.bytes("randomness"), beacon.bytes("signature")));
        beacons++;
      }
    }
    assertEquals(8, beacons);
  }

  @Test
  void theInternetComputersSignaturesVerify() throws Exception {
    Json data = Vectors.external("internet-computer.json");
    ConicPublicKey root = KeyReader.any().readPublic(data.get("root_key").bytes("der"));
    assertEquals("BLS12-381-MinSig", root.getParameterName());
    assertArrayEquals(data.get("root_key").bytes("public_key"), root.getRaw());
    assertEquals(2, data.get("signatures").items().size());
    for (Json test : data.get("signatures").items()) {
      PublicKey key =
          KeyFactory.getInstance("BLS", Samples.CONIC)
              .generatePublic(new X509EncodedKeySpec(test.bytes("public_key_der")));
      assertTrue(Calls.verify("BLS", key, test.bytes("message"), test.bytes("signature")));
    }
  }

  private static String variant(Json test) {
    return test.text("variant").equals("min-pk") ? "BLS12-381-MinPk" : "BLS12-381-MinSig";
  }

  private static List<PublicKey> keys(List<byte[]> raw) throws GeneralSecurityException {
    List<PublicKey> keys = new ArrayList<>();
    for (byte[] key : raw) {
      keys.add(Calls.publicKey("BLS", MIN_PK, key));
    }
    return keys;
  }
}
