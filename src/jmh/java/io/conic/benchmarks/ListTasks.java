package io.conic.benchmarks;

import io.conic.Bls;
import io.conic.Commitments;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.Threshold;
import io.conic.pairing.CurvePoint;
import io.conic.pairing.G1Point;
import io.conic.pairing.G2Point;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.PointGroup;
import io.conic.pairing.PreparedBases;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.Signature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.bouncycastle.crypto.generators.SCrypt;

/** Conic's calls on long lists, on shares and on keystores. */
record ListTasks(Inputs in) {
  private static final char[] PASSWORD = "a password".toCharArray();

  Task of(Work work) throws GeneralSecurityException {
    PairingCurve curve = PairingCurve.named(in.curve());
    return switch (work) {
      case DECODE_G1 -> decoding(curve.g1(), in.g1());
      case DECODE_G2 -> decoding(curve.g2(), in.g2());
      case MULTIPLICATION, MULTIPLICATION_PREPARED, SUM_OF_MULTIPLES, SUM_PREPARED ->
          multiples(curve.g1(), in.g1(), work);
      case MULTIPLICATION_G2, MULTIPLICATION_G2_PREPARED -> multiples(curve.g2(), in.g2(), work);
      case PAIRING_PREPARED -> preparedPairing(curve);
      case COMBINE_67 -> combining(work, 67, 100, 67);
      case COMBINE_100 -> combining(work, 67, 100, 100);
      case COMBINE_667 -> combining(work, 667, 1_000, 667);
      case COMBINE_BAD, VERIFY_PARTIAL -> combining(work, 667, 1_000, 1_000);
      case KEYSTORE -> keystore();
      case SCRYPT -> i -> SCrypt.generate(Inputs.bytes(10), Inputs.bytes(32), 1 << 18, 8, 1, 32);
      default -> batchOnTwoThreads();
    };
  }

  private static Task decoding(PointGroup<?> group, List<byte[]> encodings) {
    return i -> group.decodeAll(encodings);
  }

  private <P extends CurvePoint<P>> Task multiples(
      PointGroup<P> group, List<byte[]> encodings, Work work) throws GeneralSecurityException {
    List<P> points = group.decodeAll(encodings);
    List<BigInteger> scalars =
        in.scalars().stream().map(bytes -> new BigInteger(1, bytes)).toList();
    if (work == Work.SUM_OF_MULTIPLES) {
      return i -> group.sumOfPublicMultiples(points, scalars);
    }
    if (work == Work.SUM_PREPARED) {
      PreparedBases<P> bases = group.prepare(points);
      return i -> bases.sumOfPublicMultiples(scalars);
    }
    P base = work.name().endsWith("PREPARED") ? points.get(0).prepared() : points.get(0);
    return i -> base.multiply(scalars.get(i));
  }

  private Task preparedPairing(PairingCurve curve) {
    List<G1Point> ps = curve.g1().decodeAll(in.g1());
    List<G2Point> qs = curve.g2().decodeAll(in.g2());
    G1Point p = ps.get(0).prepared();
    G2Point q = qs.get(0).prepared();
    return Suite.EDWARDS.contains(in.curve())
        ? i -> curve.pair(p, qs.get(i))
        : i -> curve.pair(ps.get(i), q);
  }

  private Task combining(Work work, int t, int n, int given) throws GeneralSecurityException {
    Threshold.Dealing dealing = Threshold.split(in.pairs().get(0).getPrivate(), t, n);
    List<Threshold.Share> shares = new ArrayList<>(dealing.shares());
    Collections.shuffle(shares, Inputs.RANDOM);
    List<Threshold.Partial> partials = new ArrayList<>();
    for (Threshold.Share share : shares.subList(0, given)) {
      Signature signer = Signature.getInstance("BLS", Inputs.CONIC);
      signer.initSign(share.key());
      signer.update(
          work == Work.COMBINE_BAD && partials.size() < 300 ? new byte[1] : in.messages().get(0));
      partials.add(new Threshold.Partial(share.index(), signer.sign()));
    }
    Collections.shuffle(partials, Inputs.RANDOM);
    Commitments group = dealing.commitments();
    return work == Work.VERIFY_PARTIAL
        ? i -> Task.valid(group.verifyPartial(Bls.basic(), in.messages().get(0), partials.get(0)))
        : i -> group.combine(Bls.basic(), in.messages().get(0), partials);
  }

  private Task keystore() throws GeneralSecurityException {
    String json = KeyWriter.toEip2335(in.pairs().get(0).getPrivate(), PASSWORD);
    return i -> KeyReader.any().readPrivate(json, PASSWORD);
  }

  /** The calling thread is one of the two. */
  private Task batchOnTwoThreads() throws GeneralSecurityException {
    Bls scheme = Bls.proofOfPossession().withExecutor(new ForkJoinPool(1));
    List<PublicKey> keys = in.keys();
    List<byte[]> signatures = in.signatures();
    return i -> Task.valid(scheme.batchVerify(keys, in.messages(), signatures));
  }
}
