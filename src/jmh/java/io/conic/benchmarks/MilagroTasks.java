package io.conic.benchmarks;

import org.apache.milagro.amcl.BN254.BIG;
import org.apache.milagro.amcl.BN254.ECP;
import org.apache.milagro.amcl.BN254.ECP2;
import org.apache.milagro.amcl.BN254.PAIR;
import org.apache.milagro.amcl.BN254.ROM;

/** Milagro's side, in pure Java. Its BN254 is not Ethereum's, but another BN curve of that size. */
final class MilagroTasks {
  private MilagroTasks() {}

  /** A check of two has the same test of G2, and shares its squares and its final power. */
  static Task of(Work work) {
    ECP p = ECP.generator().mul(BIG.fromBytes(Inputs.bytes(32)));
    ECP2 q = ECP2.generator().mul(BIG.fromBytes(Inputs.bytes(32)));
    p.affine();
    q.affine();
    BIG order = new BIG(ROM.CURVE_Order);
    return work == Work.PAIRING
        ? i -> PAIR.fexp(PAIR.ate(q, p))
        : i ->
            q.mul(order).is_infinity()
                && q.mul(order).is_infinity()
                && PAIR.fexp(PAIR.ate2(q, p, q, p)).isunity();
  }
}
