package io.conic.internal.sextic;

import io.conic.internal.field.Field;
import io.conic.internal.field.SexticField;
import io.conic.internal.lanes.Trace;
import io.conic.internal.pairing.TwistLines;

/** The lines of a sextic twist, for which the generator writes sparse products. */
record SexticLines(Field field, Sparse full, Monic monic) implements TwistLines {
  /** As {@link SexticField#multiplyByTwistLine}. */
  interface Sparse {
    void multiply(long[] r, long[] a, long[] ly, long[] lx, long[] l1);
  }

  /** As {@link SexticField#multiplyByMonicLine}. */
  interface Monic {
    void multiply(long[] r, long[] a, long[] lx, long[] l1);
  }

  SexticLines(SexticField target) {
    this(target.twist(), target::multiplyByTwistLine, target::multiplyByMonicLine);
  }

  @Override
  public void multiply(long[] f, long[] ly, long[] lx, long[] l1) {
    full.multiply(f, f, ly, lx, l1);
  }

  @Override
  public void multiplyMonic(long[] f, long[] lx, long[] l1) {
    monic.multiply(f, f, lx, l1);
  }

  @Override
  public TwistLines over(Trace trace) {
    return new SexticLines(
        trace.field(field),
        (r, a, ly, lx, l1) ->
            trace.apply(v -> full.multiply(v[0], v[1], v[2], v[3], v[4]), r, a, ly, lx, l1),
        (r, a, lx, l1) -> trace.apply(v -> monic.multiply(v[0], v[1], v[2], v[3]), r, a, lx, l1));
  }
}
