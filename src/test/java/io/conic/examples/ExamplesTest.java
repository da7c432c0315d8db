package io.conic.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Command;
import io.conic.testing.Vectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
@Tag("any-jdk")
class ExamplesTest {
  private static String run(Class<?> example, String... arguments) throws Exception {
    return Command.java(Command.SHORT_LIVED, example, arguments).success().replace("\r", "");
  }

  @Test
  void aCommitteesAggregateNeedsEveryVote() throws Exception {
    assertEquals("20 votes in 96 bytes: true\nwith one missing: false\n", run(Committee.class));
  }

  @Test
  void onlyTheNamedIdentityGetsTheKey() throws Exception {
    assertEquals(
        "alice@example.org has the key: true\nbob@example.org has the key: false\n",
        run(IdentityBasedKeys.class));
  }

  @Test
  void threeOfFiveSignDespiteABadShare() throws Exception {
    assertEquals("valid signature: true\nbad partial signatures: [2]\n", run(ThreeOfFive.class));
  }

  @Test
  void aValidatorsKeystoreSignsADeposit() throws Exception {
    String output = Command.java("-Xmx512m", ValidatorDeposit.class).success();
    assertTrue(
        output.matches(
            "the keystore holds the derived key: true\\Rdeposit signature: \\p{XDigit}{192}\\R"),
        output);
  }

  @Test
  void aGroth16ProofVerifiesFromFiles() throws Exception {
    Vectors.external("bn254/groth16/bn254/proof.json");
    assertEquals(
        "valid proof: true\n",
        run(
            Groth16.class,
            Stream.of("verification_key", "public", "proof")
                .map(
                    file ->
                        Vectors.EXTERNAL
                            .resolve("bn254/groth16/bn254/" + file + ".json")
                            .toString())
                .toArray(String[]::new)));
  }

  @Test
  void aProofOfAgeHoldsForOneShopAlone() throws Exception {
    assertEquals(
        "the shop sees: over 18: true\nvalid proof: true\nreplayed to another shop: false\n",
        run(OverEighteen.class));
  }
}
