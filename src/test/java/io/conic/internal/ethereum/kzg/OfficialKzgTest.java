package io.conic.internal.ethereum.kzg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonElement;
import io.conic.conformance.Json;
import io.conic.ethereum.Kzg;
import io.conic.ethereum.KzgVerifier;
import io.conic.ethereum.Mainnet;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import io.conic.testing.Vectors;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All 344 official cases, and the five of the precompile. */
@Tag("both-back-ends")
@Tag("slow")
class OfficialKzgTest {
  private static final Supplier<byte[]> VALUES =
      new Lazy<>(
          () ->
              assertDoesNotThrow(
                  () -> Files.readAllBytes(Vectors.EXTERNAL.resolve("kzg/values.bin"))));

  private record In(Json json) {
    byte[] one(String name) {
      return bytes(json.get(name));
    }

    List<byte[]> all(String name) {
      return Lists.map(json.get(name).items(), OfficialKzgTest::bytes);
    }

    List<Long> numbers(String name) {
      return Lists.map(json.get(name).items(), item -> item.value().getAsBigInteger().longValue());
    }
  }

  private static byte[] bytes(Json json) {
    if (json.value().isJsonArray()) {
      return org.bouncycastle.util.Arrays.concatenate(
          Lists.map(json.items(), OfficialKzgTest::bytes).toArray(byte[][]::new));
    }
    String text = json.value().getAsString();
    if (!text.startsWith("@")) {
      return HexFormat.of().parseHex(text.substring(2));
    }
    int offset = Integer.parseInt(text.substring(1, text.indexOf(':')));
    return Arrays.copyOfRange(
        VALUES.get(), offset, offset + Integer.parseInt(text.substring(text.indexOf(':') + 1)));
  }

  private static Object expected(Json json) {
    JsonElement value = json.value();
    if (value.isJsonArray()) {
      return json.items().stream().map(OfficialKzgTest::expected).toArray();
    }
    return value.getAsJsonPrimitive().isBoolean() ? value.getAsBoolean() : bytes(json);
  }

  private static Object[] both(Kzg.CellsAndProofs all) {
    return new Object[] {all.cells().toArray(), all.proofs().toArray()};
  }

  private static Object call(String name, In in) {
    Kzg kzg = Mainnet.kzg();
    KzgVerifier verifier = KzgVerifier.mainnet();
    return switch (name) {
      case "blob_to_kzg_commitment" -> kzg.blobToKzgCommitment(in.one("blob"));
      case "compute_kzg_proof" -> {
        Kzg.Opening opening = kzg.computeKzgProof(in.one("blob"), in.one("z"));
        yield new Object[] {opening.proof(), opening.y()};
      }
      case "verify_kzg_proof" ->
          verifier.verifyKzgProof(in.one("commitment"), in.one("z"), in.one("y"), in.one("proof"));
      case "compute_blob_kzg_proof" ->
          kzg.computeBlobKzgProof(in.one("blob"), in.one("commitment"));
      case "verify_blob_kzg_proof" ->
          kzg.verifyBlobKzgProof(in.one("blob"), in.one("commitment"), in.one("proof"));
      case "verify_blob_kzg_proof_batch" ->
          verifier.verifyBlobKzgProofBatch(
              in.all("blobs"), in.all("commitments"), in.all("proofs"));
      default -> callOnCells(name, kzg, in);
    };
  }

  private static Object callOnCells(String name, Kzg kzg, In in) {
    return switch (name) {
      case "compute_cells" -> kzg.computeCells(in.one("blob")).toArray();
      case "compute_cells_and_kzg_proofs" -> both(kzg.computeCellsAndKzgProofs(in.one("blob")));
      case "recover_cells_and_kzg_proofs" ->
          both(kzg.recoverCellsAndKzgProofs(in.numbers("cell_indices"), in.all("cells")));
      case "verify_cell_kzg_proof_batch" ->
          kzg.verifyCellKzgProofBatch(
              in.all("commitments"), in.numbers("cell_indices"), in.all("cells"), in.all("proofs"));
      case "compute_challenge" ->
          Roots.domain()
              .f
              .encode(
                  new Challenges(Roots.domain().f).ofBlob(in.one("blob"), in.one("commitment")));
      default ->
          Roots.domain()
              .f
              .encode(
                  new Challenges(Roots.domain().f)
                      .ofCellBatch(
                          in.all("commitments"),
                          Lists.map(in.numbers("commitment_indices"), Long::intValue),
                          Lists.map(in.numbers("cell_indices"), Long::intValue),
                          in.all("cosets_evals"),
                          in.all("proofs")));
    };
  }

  private static void check(Json test, Supplier<Object> call) {
    if (test.get("output").value().isJsonNull()) {
      assertNotNull(
          assertThrows(IllegalArgumentException.class, call::get, test.text("name")).getMessage());
    } else {
      assertArrayEquals(
          new Object[] {expected(test.get("output"))},
          new Object[] {call.get()},
          test.text("name"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "blob_to_kzg_commitment, 11",
    "compute_kzg_proof, 52",
    "compute_blob_kzg_proof, 15",
    "compute_challenge, 9",
    "compute_cells, 11",
    "compute_cells_and_kzg_proofs, 11",
    "recover_cells_and_kzg_proofs, 18",
    "compute_verify_cell_kzg_proof_batch_challenge, 10"
  })
  void everyCaseHolds(String name, int count) {
    Vectors.external("kzg/" + name + ".json", count)
        .forEach(test -> check(test, () -> call(name, new In(test.get("input")))));
  }

  /** These stand apart, since .ci/arm runs them alone. */
  @ParameterizedTest
  @CsvSource({
    "verify_kzg_proof, 122",
    "verify_blob_kzg_proof, 29",
    "verify_blob_kzg_proof_batch, 24",
    "verify_cell_kzg_proof_batch, 32"
  })
  void everyVerificationHolds(String name, int count) {
    everyCaseHolds(name, count);
  }

  @Test
  void thePrecompilesCasesHold() {
    Vectors.external("kzg/point_evaluation.json", 5)
        .forEach(
            test ->
                check(test, () -> KzgVerifier.mainnet().pointEvaluation(bytes(test.get("input")))));
  }
}
