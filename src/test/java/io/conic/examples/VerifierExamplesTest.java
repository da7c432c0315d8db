package io.conic.examples;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.conic.conformance.Json;
import io.conic.internal.support.Lists;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.security.SignatureException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples that verify other systems' data. */
class VerifierExamplesTest {
  private static JsonObject groth16(String file) {
    return Vectors.external("bn254/groth16/bn254/" + file + ".json").value().getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource({
    "MAINNET, drand.json, 0",
    "QUICKNET, drand.json, 1",
    "EVMNET, bn254/drand_evmnet.json, 0"
  })
  void drandsBeaconsVerifyInTheirOwnRoundAlone(Drand drand, String file, int place)
      throws Exception {
    Json chain = Vectors.external(file).get("chains").items().get(place);
    assertEquals(drand.name().toLowerCase(Locale.ROOT), chain.text("name"));
    assertFalse(chain.get("beacons").items().isEmpty());
    byte[] key = chain.bytes("public_key");
    for (Json beacon : chain.get("beacons").items()) {
      long round = beacon.number("round").longValueExact();
      byte[] signature = beacon.bytes("signature");
      byte[] previous =
          beacon.has("previous_signature") ? beacon.bytes("previous_signature") : new byte[0];
      assertArrayEquals(
          beacon.bytes("randomness"), drand.randomness(key, round, signature, previous));
      assertRefused(
          SignatureException.class,
          "not that of round",
          () -> drand.randomness(key, round + 1, signature, previous));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bn254", "BN128", "alt_bn128"})
  void groth16TakesWhatSnarkjsTakes(String curve) {
    JsonObject key = inHex(groth16("verification_key"));
    key.addProperty("curve", curve);
    List<BigInteger> inputs =
        Lists.map(Vectors.external("bn254/groth16/bn254/public.json").items(), Json::number);
    assertTrue(new Groth16(key).verify(inputs, inHex(groth16("proof"))));
    assertRefused(
        IllegalArgumentException.class,
        "public inputs",
        () -> new Groth16(key).verify(List.of(), groth16("proof")));
  }

  private static JsonObject inHex(JsonObject file) {
    return JsonParser.parseString(
            Pattern.compile("\"(\\d+)\"")
                .matcher(file.toString())
                .replaceAll(n -> "\"0x" + new BigInteger(n.group(1)).toString(16) + "\""))
        .getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      curve||curve is missing
      curve|null|expected a string
      curve|"secp256k1"|not bn128
      protocol|"plonk"|for plonk
      IC||IC is missing
      vk_alpha_1|"1"|expected a JSON array
      vk_alpha_1|["1"]|three coordinates
      vk_alpha_1|["-1", "2", "1"]|expected a number
      vk_alpha_1|["1", "2", "2"]|affine
      vk_beta_2|["1", "2", "1"]|not of BN254 G2
      vk_beta_2|[["1"], ["2"], ["1"]]|two parts
      """)
  void groth16NamesEachFlawOfAKey(String member, String value, String cause) {
    JsonObject key = groth16("verification_key");
    key.remove(member);
    if (value != null) {
      key.add(member, JsonParser.parseString(value));
    }
    assertRefused(IllegalArgumentException.class, cause, () -> new Groth16(key));
  }
}
