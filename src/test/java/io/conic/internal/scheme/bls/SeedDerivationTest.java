package io.conic.internal.scheme.bls;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.conic.Bls;
import io.conic.conformance.Json;
import io.conic.testing.Calls;
import io.conic.testing.Vectors;
import java.security.KeyPair;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeedDerivationTest {
  @Test
  void publishedKeysUnderBothSalts() throws Exception {

    for (Json test : Vectors.external("ietf-bls/keygen.json", 10)) {
      KeyPair salted =
          Bls.keyPairFromSeed(
              "BLS12-381", test.bytes("ikm"), test.bytes("key_info"), test.bytes("salt"));
      assertArrayEquals(test.bytes("sk"), Calls.raw(salted.getPrivate()), test.text("name"));
      if (test.text("salt_kind").equals("draft4")) {
        KeyPair pair = Bls.keyPairFromSeed("BLS12-381", test.bytes("ikm"), test.bytes("key_info"));
        assertArrayEquals(test.bytes("sk"), Calls.raw(pair.getPrivate()));
      }
      for (String member : List.of("pk_g1", "pk_g2")) {
        if (test.has(member)) {
          String variant = member.equals("pk_g1") ? "BLS12-381" : "BLS12-381-MinSig";
          assertArrayEquals(
              test.bytes(member),
              Calls.privateKey("BLS", variant, test.bytes("sk")).getPublicKey().getRaw());
        }
      }
    }
  }
}
