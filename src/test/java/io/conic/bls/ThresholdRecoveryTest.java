package io.conic.bls;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.Commitments;
import io.conic.Threshold;
import io.conic.Threshold.Partial;
import io.conic.Threshold.Share;
import io.conic.internal.support.Lists;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recovering the key, input that arrives twice, and the limit on lists. */
class ThresholdRecoveryTest {
  private final Samples samples = new Samples();

  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "BN254-MinSig", "Ed6-201"})
  void anyThreeGoodSharesGiveTheKeyBack(String name) throws Exception {
    PrivateKey key = samples.keys("BLS", name).getPrivate();
    Threshold.Dealing dealing = Threshold.split(key, 3, List.of(9L, 2L, Long.MAX_VALUE, 4L));
    Commitments group = dealing.commitments();
    List<Share> shares = dealing.shares();
    Share bad = new Share(7, shares.get(0).key());
    assertEquals(key, group.recover(shares));
    assertEquals(
        key,
        group.recover(List.of(bad, shares.get(3), shares.get(3), shares.get(2), shares.get(1))));
    assertRefused(
        InvalidKeyException.class,
        "2 of the 3 needed; the bad ones have the indices [7]",
        () -> group.recover(List.of(shares.get(0), shares.get(0), bad, shares.get(1))));
    Share foreign = new Share(2, samples.keys("BLS", "BN254").getPrivate());
    assertRefused(InvalidKeyException.class, "mixed", () -> group.recover(List.of(foreign)));
  }

  @Test
  void aPartialSignatureThatArrivesTwiceCountsOnce() throws Exception {
    byte[] message = {1};
    PrivateKey key = samples.keys("BLS", "BLS12-381").getPrivate();
    Threshold.Dealing dealing = Threshold.split(key, 2, 3);
    List<Partial> partials = new ArrayList<>();
    for (int i : List.of(0, 0, 2, 0)) {
      Share share = dealing.shares().get(i);
      partials.add(new Partial(share.index(), Calls.sign("BLS", share.key(), message)));
    }
    Threshold.Combined combined = dealing.commitments().combine(Bls.basic(), message, partials);
    assertArrayEquals(Calls.sign("BLS", key, message), combined.signature());
    assertEquals(List.of(), combined.skipped());
    assertArrayEquals(combined.signature(), Threshold.combineUnverified("BLS12-381", partials));
    assertRefused(
        SignatureException.class,
        "1 of the 2 needed",
        () -> dealing.commitments().combine(Bls.basic(), message, partials.subList(0, 2)));
  }

  /**
   * The thresholds span one piece of the polynomial and two, and the last indices lie far apart.
   */
  @ParameterizedTest
  @Tag("both-back-ends")
  @CsvSource({
    "BN254, 1, 9, 1",
    "BN254, 130, 200, 1",
    "Ed6-201, 7, 30, 5",
    "BLS12-381, 4, 12, 1000000007"
  })
  void manyBadPartialSignaturesAreAllFound(String name, int t, int n, long stride)
      throws Exception {
    PrivateKey key = samples.keys("BLS", name).getPrivate();
    Threshold.Dealing dealing =
        Threshold.split(key, t, Lists.map(Lists.indices(n), i -> stride * (n - i)));
    List<Partial> partials = new ArrayList<>();
    List<Long> bad = new ArrayList<>();
    for (Share share : dealing.shares()) {
      boolean isBad = partials.size() % 3 == 1;
      partials.add(
          new Partial(share.index(), Calls.sign("BLS", share.key(), new byte[isBad ? 2 : 1])));
      bad.addAll(0, isBad ? List.of(share.index()) : List.of());
    }
    Threshold.Combined combined = dealing.commitments().combine(Bls.basic(), new byte[1], partials);
    assertEquals(bad, combined.skipped());
    assertArrayEquals(Calls.sign("BLS", key, new byte[1]), combined.signature());
  }

  @Test
  @Thorough
  void thousandsAreCombinedInLittleMemoryOnTheVectorBackEnd() throws Exception {
    Prerequisites.vectorBackEnd();
    List<String> options = List.of("-Xmx64m", Command.VECTOR_MODULE, "-Dio.conic.backend=vector");
    assertTrue(
        Command.java(options, ThresholdRecoveryTest.class).success().contains("skipped [6667]"));
  }

  public static void main(String[] arguments) throws Exception {
    PrivateKey key = new Samples().keys("BLS", "BLS12-381").getPrivate();
    Threshold.Dealing dealing = Threshold.split(key, 6666, 6667);
    List<Partial> partials = new ArrayList<>();
    for (Share share : dealing.shares()) {
      partials.add(
          new Partial(
              share.index(),
              Calls.sign("BLS", share.key(), new byte[share.index() == 6667 ? 2 : 1])));
    }
    Threshold.Combined combined = dealing.commitments().combine(Bls.basic(), new byte[1], partials);
    assertArrayEquals(Calls.sign("BLS", key, new byte[1]), combined.signature());
    System.out.println("skipped " + combined.skipped());
  }

  @Test
  void everyListHasALimit() throws Exception {
    KeyPair pair = samples.keys("BLS", "Ed6-201");
    Commitments group = Threshold.split(pair.getPrivate(), 1, 1).commitments();
    List<Long> indices = LongStream.rangeClosed(1, 10_001).boxed().toList();
    Map<Long, PublicKey> keys =
        indices.stream().collect(Collectors.toMap(i -> i, i -> pair.getPublic()));
    List<Partial> partials = Lists.map(indices, i -> new Partial(i, new byte[26]));
    for (Executable call :
        List.<Executable>of(
            () -> Threshold.split(pair.getPrivate(), 2, Integer.MAX_VALUE),
            () -> Threshold.split(pair.getPrivate(), 2, indices),
            () -> Threshold.combineKeys(keys),
            () -> Threshold.combineUnverified("Ed6-201", partials),
            () -> Commitments.fromShareKeys(2, keys),
            () -> group.combine(Bls.basic(), new byte[0], partials),
            () -> group.recover(Lists.map(indices, i -> new Share(i, pair.getPrivate()))))) {
      assertRefused(IllegalArgumentException.class, "the limit is 10000", call);
    }
  }
}
