package io.conic.benchmarks;

import org.apache.milagro.amcl.BN254.BIG;
import org.apache.milagro.amcl.BN254.ECP;
import org.apache.milagro.amcl.BN254.ECP2;
import org.apache.milagro.amcl.BN254.PAIR;

/** Milagro's side, in pure Java. Its BN254 is not Ethereum's, but another BN curve of that size. */
final class MilagroTasks {
  private MilagroTasks() {}

  static Task pairing() {
    ECP p = ECP.generator().mul(BIG.fromBytes(Inputs.bytes(32)));
    ECP2 q = ECP2.generator().mul(BIG.fromBytes(Inputs.bytes(32)));
    p.affine();
    q.affine();
    return i -> PAIR.fexp(PAIR.ate(q, p));
  }
}
