package io.conic.bbs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import io.conic.Bbs;
import io.conic.conformance.Json;
import io.conic.internal.support.Lists;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random signatures and proofs, both ways with Digital Bazaar's library. */
@Tag("slow")
@Tag("any-jdk")
class BbsInteropTest {
  private static final HexFormat HEX = HexFormat.of();
  private final Samples samples = Samples.fresh();

  private record Case(
      byte[] seed,
      KeyPair issuer,
      byte[] header,
      List<byte[]> messages,
      SortedMap<Integer, byte[]> disclosed) {}

  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381-SHA-256", "BLS12-381-SHAKE-256"})
  void eachSideAcceptsTheOthersSignaturesAndProofs(String ciphersuite, @TempDir Path folder)
      throws Exception {
    Prerequisites.require(Files.exists(Path.of(".ci/bbs/node_modules")), "npm ci --prefix .ci/bbs");
    Bbs bbs = ciphersuite.contains("SHAKE") ? Bbs.shake256() : Bbs.sha256();
    byte[] fresh = samples.bytes(16);
    List<Case> cases = Lists.map(List.of(0, 1, 5, 20), count -> random(bbs, count));
    List<Map<String, Object>> ours = new ArrayList<>();
    for (Case test : cases) {
      byte[] signature = bbs.sign(test.issuer.getPrivate(), test.header, test.messages);
      Map<String, Object> call =
          new HashMap<>(
              Map.of(
                  "ciphersuite",
                  ciphersuite,
                  "messages",
                  Lists.map(test.messages, HEX::formatHex),
                  "disclosed",
                  test.disclosed.keySet()));
      Map.of(
              "seed",
              test.seed,
              "secretKey",
              Calls.raw(test.issuer.getPrivate()),
              "publicKey",
              Calls.raw(test.issuer.getPublic()),
              "header",
              test.header,
              "presentationHeader",
              fresh,
              "signature",
              signature,
              "proof",
              bbs.prove(
                  test.issuer.getPublic(),
                  test.header,
                  test.messages,
                  signature,
                  fresh,
                  test.disclosed.keySet()))
          .forEach((name, bytes) -> call.put(name, HEX.formatHex(bytes)));
      ours.add(call);
    }
    String input = new Gson().toJson(ours);
    Path file = Files.writeString(folder.resolve("cases.json"), input);
    List<Json> theirs =
        new Json(
                JsonParser.parseString(
                    Command.run(Path.of(""), Prerequisites.program("node"), ".ci/bbs/peer.js", file)
                        .success()))
            .items();
    for (int i = 0; i < cases.size(); i++) {
      Case test = cases.get(i);
      Json answer = theirs.get(i);
      assertTrue(answer.flag("signatureHolds") && answer.flag("proofHolds"), input);
      assertEquals(ours.get(i).get("secretKey"), answer.text("seededKey"), input);
      assertEquals(ours.get(i).get("signature"), answer.text("signature"), input);
      assertTrue(
          bbs.verifyProof(
              test.issuer.getPublic(), test.header, test.disclosed, fresh, answer.bytes("proof")),
          input);
    }
  }

  private Case random(Bbs bbs, int count) {
    byte[] seed = samples.bytes(32);
    List<byte[]> messages =
        Lists.map(Lists.indices(count), i -> samples.bytes(samples.random().nextInt(300)));
    SortedMap<Integer, byte[]> disclosed = new TreeMap<>();
    IntStream.range(0, count)
        .filter(i -> samples.random().nextBoolean())
        .forEach(i -> disclosed.put(i, messages.get(i)));
    return new Case(
        seed, bbs.keyPairFromSeed(seed, new byte[0]), samples.bytes(count), messages, disclosed);
  }
}
