package io.conic.internal.pairing;

import io.conic.internal.arithmetic.Lists;
import io.conic.internal.curve.Point;
import io.conic.internal.field.BatchInverter;
import io.conic.internal.field.Field;
import io.conic.internal.field.PrimeField;
import io.conic.internal.lanes.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The steps of an ate loop on a fixed point of G2, whose lines were worked out once. */
final class CachedSteps implements Steps {
  private final TwistLines lines;
  private final List<List<long[]>> script;
  private final long[] xOverY;
  private final long[] oneOverY;
  private final long[] lx;
  private final long[] l1;
  private int taken;

  private CachedSteps(TwistLines lines, List<List<long[]>> script, long[] xOverY, long[] oneOverY) {
    this.lines = lines;
    this.script = script;
    this.xOverY = xOverY;
    this.oneOverY = oneOverY;
    lx = lines.field().zero();
    l1 = lines.field().zero();
  }

  /** Evaluates the lines at an affine point of G1. */
  static CachedSteps at(Point p, TwistLines lines, List<List<long[]>> script) {
    PrimeField fp = lines.field().prime();
    long[] oneOverY = fp.inverse(p.y);
    return new CachedSteps(lines, script, fp.product(p.x, oneOverY), oneOverY);
  }

  /**
   * Returns cx/cy and c1/cy of each line cy y + cx x + c1 of a loop.
   *
   * @param loop runs the whole loop with the evaluation given
   */
  static List<List<long[]>> script(TwistLines lines, Consumer<Evaluation> loop) {
    Field twist = lines.field();
    long[] one = twist.prime().one();
    Recorder recorder = new Recorder(twist, new ArrayList<>(), new ArrayList<>());
    loop.accept(new TwistEvaluation(recorder, new Point(one, one, one, true)));
    return Lists.zip(
        recorder.others,
        BatchInverter.inverses(twist, recorder.leading),
        (line, inverse) -> {
          List<long[]> monic = Lists.map(line, c -> twist.product(c, inverse));
          lines.prepare(monic.get(0), monic.get(1));
          return monic;
        });
  }

  @Override
  public void twice(long[] f) {
    List<long[]> line = script.get(taken++);
    lines.field().scale(lx, line.get(0), xOverY);
    lines.field().scale(l1, line.get(1), oneOverY);
    lines.multiplyMonic(f, lx, l1);
  }

  @Override
  public void add(long[] f, int sign) {
    twice(f);
  }

  /** An array is equal only to itself, so this stands for the script. */
  @Override
  public Object kind() {
    return script.get(0).get(0);
  }

  @Override
  public List<long[]> multiple() {
    return script.get(0);
  }

  @Override
  public List<long[]> constants() {
    return List.of(xOverY, oneOverY);
  }

  @Override
  public List<List<long[]>> script() {
    return script;
  }

  @Override
  public Steps over(Trace trace) {
    Field twist = lines.field();
    return new CachedSteps(
        lines.over(trace),
        List.of(List.of(twist.zero(), twist.zero())),
        twist.prime().zero(),
        twist.prime().zero());
  }

  private record Recorder(Field field, List<long[]> leading, List<List<long[]>> others)
      implements TwistLines {
    @Override
    public void multiply(long[] f, long[] ly, long[] lx, long[] l1) {
      leading.add(ly.clone());
      others.add(List.of(lx.clone(), l1.clone()));
    }

    @Override
    public void multiplyMonic(long[] f, long[] lx, long[] l1) {
      multiply(f, field.one(), lx, l1);
    }

    @Override
    public TwistLines over(Trace trace) {
      return this;
    }
  }
}
