package io.conic.benchmarks;

import io.conic.Bls;
import io.conic.SignatureBatch;
import io.conic.internal.support.Lists;
import io.conic.pairing.G2Point;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.List;
import supranational.blst.P1;
import supranational.blst.P1_Affine;
import supranational.blst.P2_Affine;

/**
 * A consensus client's work on a block. It decodes and checks each aggregate when that arrives, and
 * then verifies all in one batch. The keys are already imported.
 */
record ClientTasks(Inputs in) {
  private static final int AGGREGATES = 128;
  private static final int COMMITTEE = 512;

  Task ours() throws GeneralSecurityException {
    PointGroup<G2Point> g2 = PairingCurve.named(Suite.BLS12).g2();
    List<PublicKey> keys = in.keys();
    List<byte[]> aggregates = aggregates();
    return i -> {
      List<G2Point> arrived = Lists.map(aggregates, g2::decode);
      SignatureBatch.OfCommittees batch = Bls.proofOfPossession().newBatch();
      for (int j = 0; j < AGGREGATES; j++) {
        batch.addAggregate(committee(keys, j), in.messages().get(j), arrived.get(j));
      }
      return Task.valid(batch.verify());
    };
  }

  /** Its batch checks each signature's group, so that is not done twice. */
  Task blst(List<P1_Affine> keys) throws GeneralSecurityException {
    List<byte[]> aggregates = aggregates();
    return i -> {
      List<P2_Affine> arrived = Lists.map(aggregates, P2_Affine::new);
      supranational.blst.Pairing product = new supranational.blst.Pairing(true, Inputs.TAG);
      for (int j = 0; j < AGGREGATES; j++) {
        P1 key = new P1();
        committee(keys, j).forEach(key::add);
        product.mul_n_aggregate(
            key.to_affine(),
            arrived.get(j),
            new BigInteger(64, Inputs.RANDOM),
            in.messages().get(j));
      }
      product.commit();
      return Task.valid(product.finalverify());
    };
  }

  private static <K> List<K> committee(List<K> keys, int number) {
    return keys.subList(number, number + COMMITTEE);
  }

  /** An aggregate is the signature by the sum of the private keys. */
  private List<byte[]> aggregates() throws GeneralSecurityException {
    List<BigInteger> secrets = Lists.map(in.scalars(), bytes -> new BigInteger(1, bytes));
    return Lists.map(
        Lists.indices(AGGREGATES),
        j ->
            PairingCurve.named(Suite.BLS12)
                .g2()
                .hash(in.messages().get(j), Inputs.TAG.getBytes(StandardCharsets.US_ASCII))
                .multiply(committee(secrets, j).stream().reduce(BigInteger.ZERO, BigInteger::add))
                .encode());
  }
}
