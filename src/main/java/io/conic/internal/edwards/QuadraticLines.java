package io.conic.internal.edwards;

import io.conic.internal.field.Field;
import io.conic.internal.field.QuadraticField;
import io.conic.internal.field.Subfield;
import io.conic.internal.lanes.Trace;
import io.conic.internal.pairing.TwistLines;
import java.util.function.BiConsumer;

/** The lines of the quadratic twist. Up to a power of alpha, one is ly + (lx + u l1) alpha. */
final class QuadraticLines implements TwistLines {
  private final QuadraticField stored;
  private final Field fq;
  private final Field fk;
  private final Trace.Operation byLine;
  private final BiConsumer<long[], long[]> timesU;
  private final long[] one;
  private final long[] half;
  private final long[] line;

  QuadraticLines(QuadraticField stored) {
    this(stored, stored.subfield(), stored, v -> stored.multiplyByLine(v[0], v[1], v[2], v[3]));
  }

  private QuadraticLines(QuadraticField stored, Field fq, Field fk, Trace.Operation byLine) {
    this.stored = stored;
    this.fq = fq;
    this.fk = fk;
    this.byLine = byLine;
    timesU = fq.linearMap(stored.subfield()::multiplyByGenerator);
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
    timesU.accept(half, l1);
    fq.add(half, half, lx);
    System.arraycopy(ly, 0, line, 0, half.length);
    System.arraycopy(half, 0, line, half.length, half.length);
    fk.multiply(f, f, line);
  }

  /** One more factor of alpha makes the line (u lx + u^2 l1) + alpha. */
  @Override
  public void prepare(long[] lx, long[] l1) {
    Subfield subfield = stored.subfield();
    fq.set(lx, subfield.timesGenerator(lx));
    fq.set(l1, subfield.timesGenerator(subfield.timesGenerator(l1)));
  }

  @Override
  public void multiplyMonic(long[] f, long[] lx, long[] l1) {
    fq.add(half, lx, l1);
    byLine.run(new long[][] {f, f, half, one});
  }

  @Override
  public TwistLines over(Trace trace) {
    return new QuadraticLines(
        stored, trace.field(fq), trace.field(fk), v -> trace.apply(byLine, v));
  }
}
