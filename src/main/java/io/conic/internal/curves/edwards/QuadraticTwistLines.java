package io.conic.internal.curves.edwards;

import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.Subfield;
import io.conic.internal.math.field.TargetField;
import io.conic.internal.math.pairing.TwistLines;

/** The lines of the quadratic twist. Up to a power of alpha, one is ly + (lx + u l1) alpha. */
final class QuadraticTwistLines implements TwistLines {
  private final TargetField fk;
  private final Subfield fq;
  private final long[] one;
  private final long[] half;
  private final long[] line;

  QuadraticTwistLines(TargetField fk) {
    this.fk = fk;
    fq = fk.subfield();
    one = fq.prime().one();
    half = fq.zero();
    line = fk.zero();
  }

  @Override
  public Field field() {
    return fq;
  }

  @Override
  public void multiply(long[] f, long[] ly, long[] lx, long[] l1) {
    fq.multiplyByGenerator(half, l1);
    fq.add(half, half, lx);
    System.arraycopy(ly, 0, line, 0, half.length);
    System.arraycopy(half, 0, line, half.length, half.length);
    fk.multiply(f, f, line);
  }

  /** One more factor of alpha makes the line (u lx + u^2 l1) + alpha. */
  @Override
  public void adjust(long[] lx, long[] l1) {

    fq.set(lx, fq.timesGenerator(lx));
    fq.set(l1, fq.timesGenerator(fq.timesGenerator(l1)));
  }

  @Override
  public void multiplyMonic(long[] f, long[] lx, long[] l1) {
    fq.add(half, lx, l1);
    fk.multiplyByLine(f, f, half, one);
  }
}
