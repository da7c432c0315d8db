package io.conic.ethereum;

import static io.conic.testing.Refusals.assertRefused;
import static org.bouncycastle.util.Arrays.concatenate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.ethereum.KnownSetup.Sparse;
import io.conic.internal.curves.NamedCurve;
import io.conic.internal.ethereum.kzg.Roots;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.scheme.kzg.Cells;
import io.conic.internal.support.Lists;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under a setup with a known secret, against values that need no KZG code. */
@Tag("both-back-ends")
@Tag("slow")
class KzgTest {
  private static final Random RANDOM = new Samples().random();
  private static final Sparse A = Sparse.random(RANDOM);
  private static final byte[] BLOB = A.blob();
  private static final List<byte[]> CELLS = Lists.map(Lists.indices(128), A::cell);
  private static final List<byte[]> PROOFS = Lists.map(Lists.indices(128), A::cellProof);
  private final Kzg kzg = KnownSetup.kzg();

  static byte[] shiftedElement(byte[] elements, int by) {
    byte[] changed = elements.clone();
    System.arraycopy(
        Words.number(
            32, new BigInteger(1, elements, 0, 32).add(BigInteger.valueOf(by)).mod(KnownSetup.R)),
        0,
        changed,
        0,
        32);
    return changed;
  }

  private static void assertIsAllOfA(Kzg.CellsAndProofs all) {
    assertArrayEquals(CELLS.toArray(), all.cells().toArray());
    assertArrayEquals(PROOFS.toArray(), all.proofs().toArray());
  }

  @Test
  void commitmentsAndProofsAreTheSecretsValues() {
    assertArrayEquals(A.commitment(), kzg.blobToKzgCommitment(BLOB));
    for (BigInteger z :
        List.of(
            BigInteger.ZERO,
            KnownSetup.place(4095),
            KnownSetup.place(4096),
            new BigInteger(254, RANDOM))) {
      Kzg.Opening opening = kzg.computeKzgProof(BLOB, Words.number(32, z));
      assertArrayEquals(Words.number(32, A.at(z)), opening.y());
      assertArrayEquals(A.proof(z), opening.proof());
      assertTrue(
          kzg.verifyKzgProof(A.commitment(), Words.number(32, z), opening.y(), opening.proof()));
      assertFalse(
          kzg.verifyKzgProof(
              A.commitment(),
              Words.number(32, z),
              shiftedElement(opening.y(), 1),
              opening.proof()));
      assertFalse(
          KzgVerifier.mainnet()
              .verifyKzgProof(A.commitment(), Words.number(32, z), opening.y(), opening.proof()));
    }
    assertArrayEquals(A.blob(), BLOB);
  }

  @Test
  void thePrecompileChecksItsHashAndItsProof() throws Exception {
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(A.commitment());
    hash[0] = 1;
    byte[] rest =
        concatenate(
            Words.number(32, BigInteger.TEN),
            Words.number(32, A.at(BigInteger.TEN)),
            A.commitment());
    byte[] input = concatenate(hash, rest, A.proof(BigInteger.TEN));
    assertArrayEquals(
        concatenate(Words.number(32, BigInteger.valueOf(4096)), Words.number(32, KnownSetup.R)),
        kzg.pointEvaluation(input));
    assertRefused(
        IllegalArgumentException.class,
        "false",
        () -> kzg.pointEvaluation(concatenate(hash, rest, A.proof(BigInteger.TWO))));
    assertRefused(
        IllegalArgumentException.class,
        "wrong length",
        () -> kzg.pointEvaluation(Arrays.copyOf(input, 193)));
    input[0] = 2;
    assertRefused(
        IllegalArgumentException.class, "versioned hash", () -> kzg.pointEvaluation(input));
  }

  @Test
  void cellsAndTheirProofsAreTheSecretsValuesOnAnyThreads() {
    assertArrayEquals(CELLS.toArray(), kzg.computeCells(BLOB).toArray());
    Kzg shared = kzg.withExecutor(ForkJoinPool.commonPool());
    Stream.of(kzg, shared)
        .parallel()
        .map(one -> one.computeCellsAndKzgProofs(BLOB))
        .forEach(KzgTest::assertIsAllOfA);
    assertArrayEquals(A.commitment(), shared.blobToKzgCommitment(BLOB));
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 65, 127})
  void recoveryGivesEverythingBack(int count) {
    List<Integer> some = someCells(count);
    assertIsAllOfA(
        kzg.recoverCellsAndKzgProofs(Lists.map(some, Long::valueOf), Lists.map(some, CELLS::get)));
  }

  private static List<Integer> someCells(int count) {
    return RANDOM.ints(0, 128).distinct().limit(count).sorted().boxed().toList();
  }

  /** The proofs depend only on the coefficients, so they are left out here. */
  @Test
  void everyNumberOfCellsGivesTheCoefficients() {
    PrimeField f = NamedCurve.of("BLS12-381").groups().curve().scalars();
    Cells cells = new Cells(Roots.domain(), 64);
    List<List<long[]>> values =
        Lists.map(CELLS, cell -> Lists.map(Lists.indices(64), i -> f.read(cell, 32 * i)));
    List<BigInteger> expected =
        Lists.map(Lists.indices(4096), e -> A.terms().getOrDefault(e, BigInteger.ZERO));
    for (int count = 64; count <= 128; count++) {
      List<Integer> some = someCells(count);
      assertEquals(
          expected,
          Lists.map(cells.recover(some, Lists.flatten(Lists.map(some, values::get))), f::number));
    }
  }

  /** Given 128 cells that disagree, the specification keeps the low half of their polynomial. */
  @Test
  void recoveryRecomputesCellsThatDisagree() {
    Map<Integer, BigInteger> terms = new HashMap<>(A.terms());
    terms.put(5000, BigInteger.TEN);
    assertIsAllOfA(
        kzg.recoverCellsAndKzgProofs(
            Lists.map(Lists.indices(128), Long::valueOf),
            Lists.map(Lists.indices(128), new Sparse(terms)::cell)));
  }

  @ParameterizedTest
  @CsvSource({
    "0x00, 0, flag",
    "0x40, 0, flag",
    "0x20, 0, flag",
    "0xe0, 0, other bits",
    "0xc0, 1, other bits",
    "0xc1, 0, other bits",
    "0x00, -1, flag",
    "0xc0, -1, other bits"
  })
  void wrongFlagsAreRefusedEverywhere(int flags, int x, String cause) {
    byte[] bad = x < 0 ? A.commitment() : Words.number(48, BigInteger.valueOf(x));
    bad[0] = (byte) (bad[0] & 0x1f | flags);
    byte[] good = A.commitment();
    byte[] zero = new byte[32];
    assertRefused(IllegalArgumentException.class, cause, () -> kzg.computeBlobKzgProof(BLOB, bad));
    for (List<byte[]> two : List.of(List.of(bad, good), List.of(good, bad))) {
      assertRefused(
          IllegalArgumentException.class,
          cause,
          () -> kzg.verifyKzgProof(two.get(0), zero, zero, two.get(1)));
      assertRefused(
          IllegalArgumentException.class,
          cause,
          () -> kzg.verifyBlobKzgProof(BLOB, two.get(0), two.get(1)));
      assertRefused(
          IllegalArgumentException.class,
          cause,
          () -> kzg.verifyBlobKzgProofBatch(List.of(BLOB), two.subList(0, 1), two.subList(1, 2)));
      assertRefused(
          IllegalArgumentException.class,
          cause,
          () ->
              kzg.verifyCellKzgProofBatch(
                  two.subList(0, 1), List.of(0L), CELLS.subList(0, 1), two.subList(1, 2)));
    }
  }

  @Test
  void refusalsNameTheirItems() {
    byte[] bad = BLOB.clone();
    bad[32 * 77] = -1;
    List<byte[]> one = List.of(A.commitment());
    List<byte[]> tooMany = Collections.nCopies((1 << 20) + 1, BLOB);
    assertRefused(
        IllegalArgumentException.class,
        "blob 0, element 77: a value is out of range",
        () -> kzg.verifyBlobKzgProofBatch(List.of(bad), one, one));
    assertRefused(
        IllegalArgumentException.class,
        "limit is 1048576",
        () -> kzg.verifyBlobKzgProofBatch(tooMany, tooMany, tooMany));
    assertRefused(
        IllegalArgumentException.class,
        "limit is 1048576",
        () -> kzg.verifyCellKzgProofBatch(one, List.of(), tooMany, one));
    for (long index : new long[] {-1, 128, 1L << 32}) {
      assertRefused(
          IllegalArgumentException.class,
          "cell index 0 is out of range",
          () -> kzg.verifyCellKzgProofBatch(one, List.of(index), CELLS.subList(0, 1), one));
    }
    List<Executable> withNulls =
        List.of(
            () -> kzg.computeCells(null),
            () -> kzg.computeKzgProof(BLOB, null),
            () -> kzg.verifyBlobKzgProof(BLOB, null, null),
            () -> kzg.verifyBlobKzgProofBatch(List.of(BLOB), one, null),
            () -> kzg.verifyBlobKzgProofBatch(Collections.singletonList(null), one, one),
            () ->
                kzg.verifyCellKzgProofBatch(
                    one, Collections.singletonList(null), CELLS.subList(0, 1), one),
            () -> kzg.recoverCellsAndKzgProofs(null, CELLS));
    withNulls.forEach(call -> assertRefused(IllegalArgumentException.class, "null", call));
  }
}
