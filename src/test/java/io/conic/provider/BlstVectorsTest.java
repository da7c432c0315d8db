package io.conic.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.conic.testing.Prerequisites;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.bouncycastle.util.BigIntegers;
import org.junit.jupiter.api.Test;
import supranational.blst.P1;
import supranational.blst.P1_Affine;
import supranational.blst.P2;
import supranational.blst.P2_Affine;
import supranational.blst.PT;
import supranational.blst.SecretKey;

/** Computes the conformance suite's vectors for BLS12-381 with blst, and with nothing of Conic. */
final class BlstVectorsTest {
  private static final Path FILE = Path.of("conformance/vectors/BLS12-381.json");
  private static final BigInteger P =
      new BigInteger(
          "1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf"
              + "6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab",
          16);
  private static final int SIZE = 48;

  /** Which of Conic's coefficients each of blst's is. */
  private static final int[] PLACES = {0, 1, 6, 7, 2, 3, 8, 9, 4, 5, 10, 11};

  private byte keys;

  /** With -Dconic.rewrite, this writes the file instead. */
  @Test
  void blstComputesTheCommittedFile() throws IOException {
    Prerequisites.blst();
    Map<String, Object> all =
        object(
            "curve",
            "BLS12-381",
            "joux",
            List.of(joux(), joux()),
            "bls",
            signatures(false),
            "minPk",
            signatures(true),
            "invalid",
            invalid());
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      write(json, all);
    }
    if (Boolean.getBoolean("conic.rewrite")) {
      Files.writeString(FILE, text + "\n");
    }
    assertEquals(text.toString().lines().toList(), Files.readAllLines(FILE));
  }

  private SecretKey secret() {
    byte[] seed = new byte[32];
    Arrays.fill(seed, ++keys);
    SecretKey secret = new SecretKey();
    secret.keygen(seed);
    return secret;
  }

  private Map<String, Object> joux() {
    List<SecretKey> secrets = List.of(secret(), secret(), secret());
    List<byte[]> keys =
        secrets.stream().map(s -> concatenate(new P1(s).compress(), new P2(s).compress())).toList();
    byte[] value =
        new PT(
                new P1(secrets.get(0)).sign_with(secrets.get(1)).to_affine(),
                new P2(secrets.get(2)).to_affine())
            .final_exp()
            .to_bendian();
    byte[] shared = new byte[value.length];
    for (int i = 0; i < PLACES.length; i++) {
      System.arraycopy(value, i * SIZE, shared, PLACES[i] * SIZE, SIZE);
    }
    byte[] sorted =
        concatenate(keys.stream().sorted(Arrays::compareUnsigned).toArray(byte[][]::new));
    return object(
        "privateKeys",
        secrets.stream().map(SecretKey::to_bendian).toList(),
        "publicKeys",
        keys,
        "secret",
        shared,
        "derived",
        List.of(aesKey(shared, sorted, 32, ""), aesKey(shared, sorted, 16, "room 7")));
  }

  private static Map<String, Object> aesKey(byte[] shared, byte[] keys, int length, String ukm) {
    byte[] label = {3, 'A', 'E', 'S', 0, (byte) length};
    HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA512Digest());
    hkdf.init(
        new HKDFParameters(
            shared,
            "JOUX-V1-BLS12-381".getBytes(UTF_8),
            concatenate(keys, label, ukm.getBytes(UTF_8))));
    byte[] key = new byte[length];
    hkdf.generateBytes(key, 0, length);
    return object("algorithm", "AES", "bytes", length, "ukm", ukm.getBytes(UTF_8), "key", key);
  }

  private List<Map<String, Object>> signatures(boolean minPk) {
    List<Map<String, Object>> cases = new ArrayList<>();
    for (String scheme : List.of("NUL", "AUG", "POP")) {
      for (String text : List.of("", "abc", "q".repeat(200))) {
        SecretKey secret = secret();
        byte[] message = text.getBytes(UTF_8);
        byte[] key = minPk ? new P1(secret).compress() : new P2(secret).compress();
        byte[] hashed = scheme.equals("AUG") ? concatenate(key, message) : message;
        String tag = "BLS_SIG_BLS12381G%d_XMD:SHA-256_SSWU_RO_%s_".formatted(minPk ? 2 : 1, scheme);
        cases.add(
            minPk
                ? object(
                    "name",
                    scheme + ", " + text.length() + " bytes",
                    "variant",
                    "min-pk",
                    "scheme",
                    scheme,
                    "sk",
                    secret.to_bendian(),
                    "pk",
                    key,
                    "msg",
                    message,
                    "sig",
                    new P2().hash_to(hashed, tag).sign_with(secret).compress())
                : object(
                    "scheme",
                    scheme,
                    "privateKey",
                    secret.to_bendian(),
                    "publicKey",
                    key,
                    "message",
                    message,
                    "signature",
                    new P1().hash_to(hashed, tag).sign_with(secret).compress()));
      }
    }
    return cases;
  }

  private Map<String, Object> invalid() {
    byte[] g1 = new P1(secret()).compress();
    byte[] g2 = new P2(secret()).compress();
    return object(
        "g1",
        invalid(g1, bytes -> new P1_Affine(bytes).in_group()),
        "g2",
        invalid(g2, bytes -> new P2_Affine(bytes).in_group()),
        "jouxPublicKey",
        object(
            "halves of different keys",
            concatenate(g1, g2),
            "identity",
            concatenate(new P1().compress(), new P2().compress())));
  }

  /** Takes blst's test of a group, which throws for what is not on the curve. */
  private static Map<String, Object> invalid(byte[] valid, Predicate<byte[]> inGroup) {
    byte[] unflagged = valid.clone();
    unflagged[0] &= 0x7f;
    Map<String, Object> cases =
        object(
            "short",
            Arrays.copyOf(valid, valid.length - 1),
            "long",
            Arrays.copyOf(valid, valid.length + 1),
            "no compression flag",
            unflagged,
            "identity with sign bit",
            flagged(0xe0, BigInteger.ZERO, valid.length),
            "identity with an x",
            flagged(0xc0, BigInteger.ONE, valid.length),
            "x is p",
            flagged(0x80, P, valid.length));
    for (int x = 1; x < 20; x++) {
      byte[] bytes = flagged(0x80, BigInteger.valueOf(x), valid.length);
      try {
        assertFalse(inGroup.test(bytes));
        cases.putIfAbsent("cofactor not cleared", bytes);
      } catch (RuntimeException offTheCurve) {
        cases.putIfAbsent("not on the curve", bytes);
      }
    }
    return cases;
  }

  private static byte[] flagged(int flags, BigInteger x, int length) {
    byte[] bytes = BigIntegers.asUnsignedByteArray(length, x);
    bytes[0] |= (byte) flags;
    return bytes;
  }

  private static Map<String, Object> object(Object... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put((String) members[i], members[i + 1]);
    }
    return object;
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : object.entrySet()) {
        json.writeFieldName((String) member.getKey());
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value);
    }
  }
}
