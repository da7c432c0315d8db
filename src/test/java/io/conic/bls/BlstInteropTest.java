package io.conic.bls;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.Joux;
import io.conic.spec.DomainTagSpec;
import io.conic.testing.Calls;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.Signature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import supranational.blst.BLST_ERROR;
import supranational.blst.P1;
import supranational.blst.P1_Affine;
import supranational.blst.P2;
import supranational.blst.P2_Affine;
import supranational.blst.PT;
import supranational.blst.Pairing;
import supranational.blst.SecretKey;

/** Both ways against native blst, on fresh random input. */
@Tag("both-back-ends")
class BlstInteropTest {
  private final Samples samples = Samples.fresh();

  @BeforeEach
  void load() {
    Prerequisites.blst();
  }

  @ParameterizedTest
  @CsvSource({
    "MinPk, NUL",
    "MinPk, AUG",
    "MinPk, POP",
    "MinSig, NUL",
    "MinSig, AUG",
    "MinSig, POP"
  })
  void signaturesAndAggregatesMatchBlst(String variant, String scheme) throws Exception {
    boolean minPk = variant.equals("MinPk");
    String tag = "BLS_SIG_BLS12381G" + (minPk ? 2 : 1) + "_XMD:SHA-256_SSWU_RO_" + scheme + "_";
    String algorithm = Calls.signatureName(scheme);
    List<PublicKey> keys = new ArrayList<>();
    List<byte[]> messages = new ArrayList<>();
    List<byte[]> ours = new ArrayList<>();
    List<byte[]> theirs = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      byte[] seed = samples.bytes(32 + i);
      byte[] message = samples.bytes(1 + 70 * i);
      SecretKey secret = new SecretKey();
      secret.keygen(seed);
      byte[] key = minPk ? new P1(secret).compress() : new P2(secret).compress();
      KeyPair pair = Bls.keyPairFromSeed("BLS12-381-" + variant, seed);
      assertArrayEquals(key, Calls.raw(pair.getPublic()));
      keys.add(pair.getPublic());
      messages.add(message);
      ours.add(Calls.sign(algorithm, pair.getPrivate(), message));
      theirs.add(
          sign(minPk, secret, scheme.equals("AUG") ? concatenate(key, message) : message, tag));
      assertArrayEquals(theirs.get(i), ours.get(i));
      assertTrue(Calls.verify(algorithm, pair.getPublic(), message, theirs.get(i)));
      assertTrue(verify(minPk, tag, List.of(pair.getPublic()), List.of(message), ours.get(i)));
      String proofTag = "BLS_POP_BLS12381G" + (minPk ? 2 : 1) + "_XMD:SHA-256_SSWU_RO_POP_";
      assertArrayEquals(
          sign(minPk, secret, key, proofTag), Bls.proofOfPossession().prove(pair.getPrivate()));
    }
    assertTrue(verify(minPk, tag, keys, messages, Bls.aggregate("BLS12-381-" + variant, ours)));
    assertFalse(verify(minPk, tag, keys, messages, ours.get(0)));
    assertTrue(Calls.scheme(scheme).aggregateVerify(keys, messages, sum(minPk, theirs)));
    assertTrue(Calls.scheme(scheme).batchVerify(keys, messages, theirs));
  }

  @Test
  void aCallersOwnTag() throws Exception {
    KeyPair pair = Bls.keyPairFromSeed("BLS12-381", samples.bytes(32));
    byte[] message = samples.bytes(20);
    for (String tag : List.of("OWN", "x".repeat(255), "x".repeat(256))) {
      Signature signer = Signature.getInstance("BLS", Samples.CONIC);
      signer.setParameter(new DomainTagSpec(tag.getBytes(US_ASCII)));
      signer.initSign(pair.getPrivate());
      signer.update(message);
      assertArrayEquals(sign(true, secret(pair), message, tag), signer.sign());
    }
  }

  @Test
  void theJouxSecretMatchesBlst() throws Exception {

    KeyPair a = samples.keys("Joux", "BLS12-381");
    KeyPair b = samples.keys("Joux", "BLS12-381");
    SecretKey c = new SecretKey();
    c.keygen(samples.bytes(32));
    PublicKey fromBlst =
        Calls.publicKey(
            "Joux", "BLS12-381", concatenate(new P1(c).compress(), new P2(c).compress()));
    byte[] ours = Joux.agree(a.getPrivate(), b.getPublic(), fromBlst, "Generic").getEncoded();

    P1 a1 = new P1(Arrays.copyOf(Calls.raw(a.getPublic()), 48));
    P2 b2 = new P2(Arrays.copyOfRange(Calls.raw(b.getPublic()), 48, 144));
    ByteBuffer theirs = ByteBuffer.wrap(new PT(a1.sign_with(c), b2).final_exp().to_bendian());
    byte[] reordered = new byte[ours.length];
    // blst writes the coefficients of w^0 to w^5; the draft writes the even powers first.
    for (int power = 0; power < 6; power++) {
      theirs.get(reordered, 96 * (power % 2 * 3 + power / 2), 96);
    }
    assertArrayEquals(reordered, ours);
  }

  private static SecretKey secret(KeyPair pair) throws GeneralSecurityException {
    SecretKey secret = new SecretKey();
    secret.from_bendian(Calls.raw(pair.getPrivate()));
    return secret;
  }

  private static byte[] sign(boolean minPk, SecretKey secret, byte[] message, String tag) {
    return minPk
        ? new P2().hash_to(message, tag).sign_with(secret).compress()
        : new P1().hash_to(message, tag).sign_with(secret).compress();
  }

  private static byte[] sum(boolean minPk, List<byte[]> parts) {
    return minPk
        ? parts.stream().map(P2::new).reduce(P2::add).orElseThrow().compress()
        : parts.stream().map(P1::new).reduce(P1::add).orElseThrow().compress();
  }

  private static boolean verify(
      boolean minPk, String tag, List<PublicKey> keys, List<byte[]> messages, byte[] signature)
      throws GeneralSecurityException {
    Pairing product = new Pairing(true, tag);
    for (int i = 0; i < keys.size(); i++) {
      byte[] key = Calls.raw(keys.get(i));
      byte[] message = tag.endsWith("AUG_") ? concatenate(key, messages.get(i)) : messages.get(i);
      assertEquals(
          BLST_ERROR.BLST_SUCCESS,
          minPk
              ? product.aggregate(
                  new P1_Affine(key), i == 0 ? new P2_Affine(signature) : null, message)
              : product.aggregate(
                  new P2_Affine(key), i == 0 ? new P1_Affine(signature) : null, message));
    }
    product.commit();
    return product.finalverify();
  }
}
