package io.conic.internal.scheme.kzg;

import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.FixedBases;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.LazyJob;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Commitments and proofs of single values, for polynomials given by their values on block 0. */
public final class Prover {
  private final Domain domain;
  private final PrimeField f;
  private final LazyJob<Tables> tables;

  /** A polynomial's value, and its proof. */
  public record Opening(Point proof, long[] y) {}

  public Prover(Setup setup) {
    domain = setup.domain();
    f = domain.f;
    tables =
        new LazyJob<>(
            workers ->
                new Tables(List.of(new FixedBases(domain.g1, setup.lagrange().get(workers)))));
  }

  public void buildTables(Workers workers) {
    tables.get(workers).build(workers);
  }

  /** g1_lincomb over the Lagrange points. */
  public Point commit(List<long[]> values, Workers workers) {
    Tables lagrange = tables.get(workers);
    lagrange.use(workers);
    return lagrange.bases.get(0).sum(values, workers);
  }

  /** Commits to (p - y)/(X - z), where y is p(z): compute_kzg_proof_impl. */
  public Opening open(List<long[]> values, long[] z, Workers workers) {
    long[] y = domain.valueAt(values, z);
    List<long[]> divisors =
        Lists.map(Lists.indices(values.size()), i -> f.difference(domain.root(i), z));
    OptionalInt atZ =
        IntStream.range(0, values.size()).filter(i -> f.isZero(divisors.get(i)) != 0).findFirst();
    atZ.ifPresent(m -> divisors.set(m, f.one()));
    List<long[]> quotient =
        Lists.zip(
            values,
            BatchInverter.inverses(f, divisors),
            (value, inverse) -> f.product(f.difference(value, y), inverse));
    // The quotient's degree is too low for its values, so the sum of x q(x) is zero. That gives
    // q(z): compute_quotient_eval_within_domain.
    atZ.ifPresent(
        m -> {
          long[] sum = f.zero();
          for (int i = 0; i < quotient.size(); i++) {
            f.subtract(sum, sum, f.product(quotient.get(i), domain.root(i)));
          }
          quotient.set(m, f.product(sum, domain.inverseRoot(m)));
        });
    return new Opening(commit(quotient, workers), y);
  }
}
