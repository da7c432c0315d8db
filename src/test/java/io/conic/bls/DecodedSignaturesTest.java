package io.conic.bls;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.SignatureBatch;
import io.conic.internal.support.Lists;
import io.conic.pairing.CurvePoint;
import io.conic.pairing.G2Point;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import io.conic.spec.DomainTagSpec;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("both-back-ends")
class DecodedSignaturesTest {
  private static final Bls.ProofOfPossession POP = Bls.proofOfPossession();
  private static final PairingCurve CURVE = PairingCurve.named("BLS12-381");
  private final Samples samples = new Samples();

  @ParameterizedTest
  @CsvSource({"BLS12-381, BLS12-381, 2", "BN254-MinSig, BN254, 1", "Ed6-201, Ed6-201, 1"})
  void aPointVerifiesInItsOwnSchemeOnly(String name, String curveName, int side) throws Exception {
    PairingCurve curve = PairingCurve.named(curveName);
    PointGroup<?> group = side == 1 ? curve.g1() : curve.g2();
    KeyPair pair = samples.keys("BLS", name);
    byte[] message = {1};
    Map<String, Bls> schemes =
        Map.of("BLS", Bls.basic(), "BLS-AUG", Bls.augmented(), "BLS-POP", POP);
    for (String signed : schemes.keySet()) {
      CurvePoint<?> point = group.decode(Calls.sign(signed, pair.getPrivate(), message));
      for (String checked : schemes.keySet()) {
        Bls scheme = schemes.get(checked);
        assertEquals(signed.equals(checked), scheme.verify(pair.getPublic(), message, point));
        assertEquals(
            signed.equals(checked),
            scheme.aggregateVerify(List.of(pair.getPublic()), List.of(message), point.prepared()));
      }
      Bls own = schemes.get(signed);
      assertFalse(own.verify(pair.getPublic(), new byte[1], point));
      assertFalse(own.verify(pair.getPublic(), message, group.identity()));
      assertFalse(own.withTag(new DomainTagSpec(message)).verify(pair.getPublic(), message, point));
    }
  }

  @Test
  void aSumOfPointsIsAnAggregate() throws Exception {
    List<KeyPair> pairs =
        List.of(samples.keys("BLS", "BLS12-381"), samples.keys("BLS", "BLS12-381"));
    List<PublicKey> keys = Lists.map(pairs, KeyPair::getPublic);
    byte[] message = {2};
    G2Point sum = point(pairs.get(0), message).add(point(pairs.get(1), message));
    assertTrue(POP.fastAggregateVerify(keys, message, sum));
    assertTrue(POP.aggregateVerify(keys, List.of(message, message), sum));
    assertFalse(POP.fastAggregateVerify(keys.subList(0, 1), message, sum));
    assertFalse(POP.fastAggregateVerify(List.of(), message, CURVE.g2().identity()));

    SignatureBatch.OfCommittees batch = POP.newBatch();
    batch.addAggregate(keys, message, sum);
    for (CurvePoint<?> foreign :
        List.of(CURVE.g1().generator(), PairingCurve.named("BN254").g2().generator())) {
      for (Executable call :
          List.<Executable>of(
              () -> POP.verify(keys.get(0), message, foreign),
              () -> POP.fastAggregateVerify(keys, message, foreign),
              () -> POP.aggregateVerify(keys, List.of(message, message), foreign),
              () -> batch.add(keys.get(0), message, foreign),
              () -> batch.addAggregate(keys, message, foreign))) {
        assertRefused(SignatureException.class, "not of BLS12-381 G2", call);
      }
    }
    assertEquals(List.of(1, true), List.of(batch.size(), batch.verify()));
  }

  /** The faults lie in a finished part, among waiting items, and in an item without a key. */
  @Test
  void findInvalidCountsInTheOrderOfAdding() throws Exception {
    KeyPair pair = samples.keys("BLS", "BLS12-381");
    byte[] message = {3};
    G2Point good = point(pair, message);
    SignatureBatch.OfCommittees first = POP.newBatch();
    assertEquals(List.of(), first.findInvalid());
    first.add(pair.getPublic(), message, good);
    first.add(pair.getPublic(), message, new byte[96]);

    SignatureBatch.OfCommittees second = POP.newBatch();
    second.addAggregate(List.of(), message, good);
    for (int i = 1; i < 70; i++) {
      G2Point given = i == 5 || i == 64 || i == 68 ? good.negate() : good;
      if (i % 2 == 0) {
        second.add(pair.getPublic(), message, given);
      } else {
        second.add(pair.getPublic(), message, given.encode());
      }
    }
    first.merge(second);
    first.add(pair.getPublic(), new byte[0], good);
    first.add(pair.getPublic(), message, good);
    assertEquals(List.of(1, 2, 7, 66, 70, 72), first.findInvalid());
    assertFalse(first.verify());
    assertEquals(List.of(0, 5, 64, 68), second.findInvalid());
  }

  private static G2Point point(KeyPair signer, byte[] message) throws Exception {
    return CURVE.g2().decode(Calls.sign("BLS-POP", signer.getPrivate(), message));
  }
}
