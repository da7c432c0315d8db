package io.conic.bls;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.SignatureBatch;
import io.conic.internal.support.Lists;
import io.conic.pairing.G1Point;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import io.conic.spec.DomainTagSpec;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("both-back-ends")
class SignatureBatchTest {
  private static final Bls.ProofOfPossession SCHEME = Bls.proofOfPossession();
  private final Samples samples = new Samples();
  private final List<PublicKey> keys = new ArrayList<>();
  private final List<byte[]> messages = new ArrayList<>();
  private final List<byte[]> signatures = new ArrayList<>();

  private void sign(String curve, int count, IntFunction<byte[]> message) throws Exception {
    for (int i = 0; i < count; i++) {
      KeyPair pair = samples.keys("BLS", curve);
      keys.add(pair.getPublic());
      messages.add(message.apply(i));
      signatures.add(Calls.sign("BLS-POP", pair.getPrivate(), messages.get(i)));
    }
  }

  private SignatureBatch batch(int from, int to) throws Exception {
    SignatureBatch batch = SCHEME.newBatch();
    for (int i = from; i < to; i++) {
      batch.add(keys.get(i), messages.get(i), signatures.get(i));
    }
    return batch;
  }

  /** Swapping two signatures leaves their sum as it is. */
  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "BN254-MinSig", "Ed6-201"})
  void theResultIsThatOfBatchVerify(String curve) throws Exception {
    sign(curve, 19, samples::bytes);
    assertTrue(batch(0, 19).verify());
    for (int[] two : new int[][] {{0, 1}, {15, 16}, {17, 18}}) {
      Collections.swap(signatures, two[0], two[1]);
      assertFalse(SCHEME.batchVerify(keys, messages, signatures) || batch(0, 19).verify());
      Collections.swap(signatures, two[0], two[1]);
    }
    Arrays.fill(signatures.get(3), (byte) -1);
    assertFalse(batch(0, 19).verify());
    assertFalse(SCHEME.newBatch().verify());
  }

  @Test
  void batchesMergeAndGoOnGrowing() throws Exception {
    sign("BLS12-381", 20, samples::bytes);
    SignatureBatch first = batch(0, 3);
    SignatureBatch second = batch(3, 20);
    first.prepare();
    first.merge(second);
    first.merge(first);
    messages.forEach(message -> Arrays.fill(message, (byte) 0));
    assertTrue(first.verify());
    first.merge(batch(5, 6));
    assertEquals(
        List.of(41, false, 17, true),
        List.of(first.size(), first.verify(), second.size(), second.verify()));
  }

  @Test
  void manyThreadsAddToOneBatch() throws Exception {
    sign("BLS12-381", 70, samples::bytes);
    for (int bad : new int[] {-1, 22}) {
      SignatureBatch shared = SCHEME.withExecutor(ForkJoinPool.commonPool()).newBatch();
      ExecutorService pool = Executors.newFixedThreadPool(4);
      List<Callable<Boolean>> tasks =
          Lists.map(
              Lists.indices(70),
              i ->
                  () -> {
                    shared.add(keys.get(i), messages.get(i == bad ? 0 : i), signatures.get(i));
                    return i != bad || !shared.verify();
                  });
      for (Future<Boolean> task : pool.invokeAll(tasks)) {
        assertTrue(task.get());
      }
      pool.shutdown();
      assertEquals(List.of(70, bad < 0), List.of(shared.size(), shared.verify()));
    }
  }

  @Test
  void aCommitteeCountsAsItsSum() throws Exception {
    byte[] block = {7};
    sign("BLS12-381", 4, i -> block);
    byte[] aggregate = Bls.aggregate("BLS12-381", signatures);
    PointGroup<G1Point> g1 = PairingCurve.named("BLS12-381").g1();
    List<PublicKey> cancelling = List.of(keys.get(0), g1.toKey(g1.fromKey(keys.get(0)).negate()));
    byte[] identity = PairingCurve.named("BLS12-381").g2().identity().encode();
    for (List<PublicKey> committee :
        List.of(keys, keys.subList(0, 3), List.<PublicKey>of(), cancelling)) {
      SignatureBatch.OfCommittees batch = SCHEME.newBatch();
      batch.add(keys.get(0), block, signatures.get(0));
      batch.addAggregate(committee, block, committee.equals(cancelling) ? identity : aggregate);
      assertEquals(committee.equals(keys), batch.verify());
    }
  }

  @Test
  void aRefusalLeavesTheBatchAsItWas() throws Exception {
    sign("BLS12-381", 2, samples::bytes);
    SignatureBatch batch = batch(0, 2);
    PublicKey other = samples.keys("BLS", "BLS12-381-MinSig").getPublic();
    assertRefused(
        SignatureException.class,
        "wrong length",
        () -> batch.add(keys.get(0), new byte[0], new byte[95]));
    assertRefused(
        InvalidKeyException.class, "mixed", () -> batch.add(other, new byte[0], new byte[48]));
    assertRefused(
        IllegalArgumentException.class,
        "different schemes",
        () -> batch.merge(Bls.basic().newBatch()));
    assertRefused(
        IllegalArgumentException.class,
        "tags",
        () -> batch.merge(SCHEME.withTag(new DomainTagSpec(new byte[1])).newBatch()));
    assertEquals(List.of(2, true), List.of(batch.size(), batch.verify()));
  }
}
