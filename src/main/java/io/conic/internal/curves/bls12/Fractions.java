package io.conic.internal.curves.bls12;

import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.field.ComplexField;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.field.SexticField;
import io.conic.internal.math.field.Subfield;
import java.util.Arrays;
import java.util.List;

/**
 * The cyclotomic subgroup, with each element as a numerator over a denominator d in F_p. Karabina's
 * compressed squares then need no inversion, which the vector back end would have to leave its
 * lanes for. A run of squares of the identity ends in d = 0, which then stays.
 */
final class Fractions implements GroupLaw<List<long[]>> {
  private static final int SHORTEST_RUN = 9;
  private final SexticField target;
  private final ComplexField f;
  private final PrimeField fp;

  Fractions(Fields fields) {
    target = fields.sextic();
    f = target.twist();
    fp = fields.fp();
  }

  /** Returns a^(p^6 - 1), which is the conjugate's square over the norm to F_p^6. */
  List<long[]> unitary(long[] a) {
    Subfield fq = target.subfield();
    long[] conjugate = target.zero();
    target.conjugate(conjugate, a);
    long[] norm = Arrays.copyOf(target.product(a, conjugate), a.length / 2);
    long[] others = fq.otherConjugates(norm);
    return List.of(
        target.product(target.squared(conjugate), target.embed(others)),
        fq.coefficient(fq.product(norm, others), 0));
  }

  @Override
  public List<long[]> identity() {
    return List.of(target.one(), fp.one());
  }

  @Override
  public void add(List<long[]> r, List<long[]> a, List<long[]> b) {
    target.multiply(r.get(0), a.get(0), b.get(0));
    fp.multiply(r.get(1), a.get(1), b.get(1));
  }

  /** Granger and Scott's square has -2 times the conjugate in it, which must be over d^2 too. */
  @Override
  public void twice(List<long[]> r, List<long[]> a) {
    long[] correction = target.scaled(a.get(0), fp.difference(fp.one(), a.get(1)));
    target.conjugate(correction, correction);
    target.cyclotomicSquare(r.get(0), a.get(0));
    target.combine(r.get(0), 1, r.get(0), 2, correction);
    fp.square(r.get(1), a.get(1));
  }

  @Override
  public int shortestRun() {
    return SHORTEST_RUN;
  }

  /** It leaves g0 and g1 as they are, so a recording does not compute them. */
  @Override
  public void twiceWithinRun(List<long[]> r) {
    long[] g0 = part(r, 0);
    long[] g1 = part(r, 1);
    twice(r, r);
    setPart(r, 0, g0);
    setPart(r, 1, g1);
  }

  /** Over F_p^4 = F_p^2[s], the element A + B w + C w^2 has A = (s C^2 + B')/B. */
  @Override
  public void endRun(List<long[]> r) {
    twiceWithinRun(r);
    long[] d = r.get(1);
    long[] g2 = part(r, 2);
    long[] g3 = part(r, 3);
    long[] g4 = part(r, 4);
    long[] g5 = part(r, 5);
    long[] t0 = f.sum(timesXi(f.product(f.sum(g4, g4), g5)), f.scaled(g2, d));
    long[] t1 = f.difference(f.sum(f.squared(g4), timesXi(f.squared(g5))), f.scaled(g3, d));
    long[] norm = f.difference(f.squared(g2), timesXi(f.squared(g3)));
    long[] other = f.otherConjugates(norm);
    long[] n = f.coefficient(f.product(norm, other), 0);
    long[] i0 = f.product(g2, other); // n/B = i0 - i1 s
    long[] i1 = f.product(g3, other);
    target.scale(r.get(0), r.get(0), n);
    fp.multiply(d, d, n);
    setPart(r, 0, f.difference(f.product(t0, i0), timesXi(f.product(t1, i1))));
    setPart(r, 1, f.difference(f.product(t1, i0), f.product(t0, i1)));
  }

  private long[] timesXi(long[] a) {
    long[] r = f.zero();
    f.multiplyByXi(r, a);
    return r;
  }

  private long[] part(List<long[]> a, int g) {
    long[] part = f.zero();
    System.arraycopy(a.get(0), CompressedPowers.PLACE[g] * part.length, part, 0, part.length);
    return part;
  }

  private static void setPart(List<long[]> r, int g, long[] part) {
    System.arraycopy(part, 0, r.get(0), CompressedPowers.PLACE[g] * part.length, part.length);
  }

  @Override
  public void negate(List<long[]> r, List<long[]> a) {
    target.conjugate(r.get(0), a.get(0));
    fp.set(r.get(1), a.get(1));
  }

  @Override
  public boolean hasEndomorphism() {
    return true;
  }

  /** Raises to the power p. */
  @Override
  public void endomorphism(List<long[]> r, List<long[]> a) {
    target.frobenius(r.get(0), a.get(0));
    fp.set(r.get(1), a.get(1));
  }

  @Override
  public void copyIf(long mask, List<long[]> r, List<long[]> a) {
    Masks.copyIf(mask, r.get(0), a.get(0));
    Masks.copyIf(mask, r.get(1), a.get(1));
  }
}
