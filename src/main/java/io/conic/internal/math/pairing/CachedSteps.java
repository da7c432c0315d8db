package io.conic.internal.math.pairing;

import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.List;

/** The steps of an ate loop on G2's generator, whose lines were worked out once. */
final class CachedSteps implements SingleFactorSteps {
  private final TwistLines lines;
  private final long[] xOverY;
  private final long[] oneOverY;

  /** Of the next line cy y + cx x + c1, first cx/cy and c1/cy, and then its terms at the point. */
  private final List<long[]> line;

  private CachedSteps(TwistLines lines, long[] xOverY, long[] oneOverY) {
    this.lines = lines;
    this.xOverY = xOverY;
    this.oneOverY = oneOverY;
    line = List.of(lines.field().zero(), lines.field().zero());
  }

  /** Returns the kind of factor whose inputs are x/y and 1/y of a point of G1. */
  static Factor.Kind kind(Curve curve, MillerLoop loop, AteSource.Model model) {
    TwistLines lines = model.lines(curve.fields());
    Field twist = lines.field();
    long[] one = twist.prime().one();
    Collector found = new Collector(twist, new ArrayList<>(), new ArrayList<>());
    Point generator = model.onTwist(curve.g2().generator());
    loop.run(List.of(model.steps(curve.fields(), generator, new TwistEvaluation(found, one, one))));
    List<List<long[]>> script =
        Lists.zip(
            found.others,
            BatchInverter.inverses(twist, found.leading),
            (line, inverse) -> {
              List<long[]> monic = Lists.map(line, c -> twist.product(c, inverse));
              lines.prepare(monic.get(0), monic.get(1));
              return monic;
            });
    return new Factor.Kind() {
      @Override
      public SingleFactorSteps start(Fields fields, List<long[]> inputs) {
        return new CachedSteps(model.lines(fields), inputs.get(0), inputs.get(1));
      }

      @Override
      public List<List<long[]>> script() {
        return script;
      }
    };
  }

  @Override
  public void twice(long[] f) {
    lines.field().scale(line.get(0), line.get(0), xOverY);
    lines.field().scale(line.get(1), line.get(1), oneOverY);
    lines.multiplyMonic(f, line.get(0), line.get(1));
  }

  @Override
  public void add(long[] f, int sign) {
    twice(f);
  }

  @Override
  public List<long[]> multiple() {
    return line;
  }

  private record Collector(Field field, List<long[]> leading, List<List<long[]>> others)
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
  }
}
