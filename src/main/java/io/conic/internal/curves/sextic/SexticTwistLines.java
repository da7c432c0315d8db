package io.conic.internal.curves.sextic;

import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.SexticField;
import io.conic.internal.math.pairing.TwistLines;

/** The lines of a sextic twist, for which the generator writes sparse products. */
record SexticTwistLines(SexticField target) implements TwistLines {
  @Override
  public Field field() {
    return target.twist();
  }

  @Override
  public void multiply(long[] f, long[] ly, long[] lx, long[] l1) {
    target.multiplyByTwistLine(f, f, ly, lx, l1);
  }

  @Override
  public void multiplyMonic(long[] f, long[] lx, long[] l1) {
    target.multiplyByMonicLine(f, f, lx, l1);
  }
}
