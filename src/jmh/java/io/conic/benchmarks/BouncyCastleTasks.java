package io.conic.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bouncycastle.crypto.bls.BLS12_381BasicScheme;
import org.bouncycastle.crypto.bls.BLS12_381G1;
import org.bouncycastle.crypto.bls.BLS12_381G2;
import org.bouncycastle.crypto.bls.BLS12_381G2HashToCurve;
import org.bouncycastle.crypto.bls.BLS12_381G2Point;
import org.bouncycastle.crypto.bls.BLS12_381Pairing;
import org.bouncycastle.crypto.bls.BLS12_381ProofOfPossession;
import org.bouncycastle.crypto.bls.BLS12_381Serialization;
import org.bouncycastle.crypto.bls.BLS12_381SubgroupCheck;
import org.bouncycastle.crypto.bls.Fp12Element;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.ECPoint;

/**
 * Bouncy Castle's side. Verification is put together from its parts, because its own calls check
 * every key again, which the other two do once.
 */
record BouncyCastleTasks(Inputs in) {
  static final Set<Work> OFFERED = EnumSet.range(Work.PAIRING, Work.AGGREGATE);
  private static final ECCurve CURVE = BLS12_381G1.createCurve();
  private static final ECPoint MINUS_G1 = BLS12_381G1.getGenerator(CURVE).negate();
  private static final BLS12_381G2HashToCurve HASH =
      new BLS12_381G2HashToCurve(Inputs.TAG.getBytes(US_ASCII));

  Task of(Work work) throws GeneralSecurityException {
    List<BigInteger> scalars =
        in.scalars().stream().map(bytes -> new BigInteger(1, bytes)).toList();
    List<byte[]> g1 = in.g1();
    List<ECPoint> ps = g1.stream().map(BouncyCastleTasks::importG1).toList();
    return switch (work) {
      case KEY_GENERATION ->
          i ->
              BLS12_381Serialization.compressG1(
                  BLS12_381BasicScheme.skToPk(
                      BLS12_381BasicScheme.keyGen(Inputs.bytes(32), new byte[0])));
      case KEY_IMPORT -> i -> importG1(g1.get(i));
      case SIGN ->
          i ->
              BLS12_381Serialization.compressG2(
                  BLS12_381ProofOfPossession.sign(scalars.get(i), in.messages().get(i)));
      case VERIFY, FAST_AGGREGATE, AGGREGATE -> verification(work, ps);
      default -> pairings(work, scalars, ps);
    };
  }

  private Task pairings(Work work, List<BigInteger> scalars, List<ECPoint> ps) {
    List<byte[]> g1 = in.g1();
    List<byte[]> g2 = in.g2();
    List<BLS12_381G2Point> qs = g2.stream().map(BouncyCastleTasks::importG2).toList();
    return switch (work) {
      case PAIRING -> i -> BLS12_381Pairing.pair(ps.get(i), qs.get(in.next(i)));
      case AGREEMENT -> i -> agree(scalars.get(i), ps.get(in.next(i)), qs.get(in.next(in.next(i))));
      default ->
          i -> {
            ECPoint[] p = new ECPoint[2];
            BLS12_381G2Point[] q = new BLS12_381G2Point[2];
            for (int peer = 0, j = in.next(i); peer < 2; peer++, j = in.next(j)) {
              p[peer] = importG1(g1.get(j));
              q[peer] = importG2(g2.get(j));
              requireOne(Stream.of(p[peer]), Stream.of(BLS12_381G2.getGenerator()), q[peer]);
            }
            return agree(scalars.get(i), p[0], q[1]);
          };
    };
  }

  private Task verification(Work work, List<ECPoint> keys) throws GeneralSecurityException {
    List<byte[]> signatures = in.signatures();
    byte[] sum = in.aggregate();
    return switch (work) {
      case VERIFY ->
          i ->
              requireOne(
                  Stream.of(keys.get(i)),
                  Stream.of(HASH.hashToCurve(in.messages().get(i))),
                  importG2(signatures.get(i)));
      case AGGREGATE ->
          i ->
              requireOne(
                  keys.stream(), in.messages().stream().map(HASH::hashToCurve), importG2(sum));
      default ->
          i ->
              requireOne(
                  keys.stream().reduce(ECPoint::add).stream(),
                  Stream.of(HASH.hashToCurve(in.messages().get(0))),
                  importG2(sum));
    };
  }

  private static Object agree(BigInteger secret, ECPoint p, BLS12_381G2Point q) {
    return BLS12_381Pairing.pair(BLS12_381G1.constantTimeMultiply(p, secret), q);
  }

  private static Object requireOne(
      Stream<ECPoint> ps, Stream<BLS12_381G2Point> qs, BLS12_381G2Point last) {
    return Task.valid(
        BLS12_381Pairing.multiPair(
                Stream.concat(ps, Stream.of(MINUS_G1)).toArray(ECPoint[]::new),
                Stream.concat(qs, Stream.of(last)).toArray(BLS12_381G2Point[]::new))
            .equals(Fp12Element.ONE));
  }

  private static ECPoint importG1(byte[] bytes) {
    ECPoint point = BLS12_381Serialization.decompressG1(bytes, CURVE);
    Task.valid(BLS12_381BasicScheme.keyValidate(point));
    return point;
  }

  private static BLS12_381G2Point importG2(byte[] bytes) {
    BLS12_381G2Point point = BLS12_381Serialization.decompressG2(bytes);
    Task.valid(BLS12_381SubgroupCheck.isInG2Subgroup(point));
    return point;
  }
}
