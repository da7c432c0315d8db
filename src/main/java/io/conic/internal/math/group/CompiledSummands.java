package io.conic.internal.math.group;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.CompiledLayout;
import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.math.arithmetic.Buckets;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Windows;
import io.conic.internal.support.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds points in one array of a machine's values. Their z is one, so it is left out. */
final class CompiledSummands implements Summands.Holder {
  /** So many are loaded at a time, which keeps the thread's scratch memory small. */
  private static final int LOADED_TOGETHER = 16;

  private final Machine machine;
  private final CurveGroup group;
  private final CompiledLayout<Point> layout;
  private final Machine.Routine add;
  private final Machine.Routine subtract;

  CompiledSummands(Machine machine, CurveGroup group) {
    this.machine = machine;
    this.group = group;
    layout = new CompiledLayout<>(machine, group.fields, group::law, Point::coordinates);
    add = compile(false);
    subtract = compile(true);
  }

  private Machine.Routine compile(boolean negated) {
    Point template = group.generator();
    return machine.compile(
        Lists.join(template.coordinates(), held(template)),
        (copy, in) -> {
          Point sum = new Point(in.get(0), in.get(1), in.get(2), in.get(3), false);
          Point term = new Point(in.get(4), in.get(5), group.field.one(), in.get(6), true);
          GroupLaw<Point> law = group.law(copy);
          if (negated) {
            law.negate(term, term);
          }
          law.add(sum, sum, term);
          return sum.coordinates();
        });
  }

  private static List<long[]> held(Point point) {
    return List.of(point.x, point.y, point.t);
  }

  @Override
  public Summands hold(List<Point> points) {
    double[] table = load(points);
    int count = points.size();
    return Summands.of(
        () -> Lists.map(Lists.indices(count), i -> pointAt(table, i, table.length / count)),
        buckets ->
            layout.store(
                buckets.weigh(
                    layout,
                    (sum, negated, places, from, to) ->
                        (negated ? subtract : add).fold(sum, table, places, from, to))));
  }

  private Point pointAt(double[] table, int index, int size) {
    Point point = group.affine(group.field.zero(), group.field.zero());
    machine.store(Arrays.copyOfRange(table, index * size, (index + 1) * size), held(point));
    return point;
  }

  private double[] load(List<Point> points) {
    int size = points.isEmpty() ? 0 : machine.load(held(points.get(0))).length;
    double[] table = new double[Math.multiplyExact(size, points.size())];
    int at = 0;
    for (List<Point> some : Lists.chunks(points, LOADED_TOGETHER)) {
      double[] values = machine.load(Lists.flatten(Lists.map(some, CompiledSummands::held)));
      System.arraycopy(values, 0, table, at, values.length);
      at += values.length;
    }
    return table;
  }

  /** A short sum of multiples of the generator, with digits of both signs. */
  record Trial(CurveGroup group) implements Accelerator.Trial<Summands.Holder> {
    private static final int TERMS = 24;

    private Supplier<Point> sum(Summands.Holder holder) {
      List<Point> points =
          Stream.iterate(group.generator(), p -> group.add(p, p))
              .limit(TERMS)
              .collect(Collectors.toList());
      Summands held = holder.hold(group.toAffine(points));
      Buckets buckets =
          Windows.of(Lists.map(Lists.indices(TERMS), i -> new long[] {i + 1L}), holder.bucketCost())
              .buckets(0);
      return () -> held.weigh(buckets);
    }

    @Override
    public Runnable on(Summands.Holder holder) {
      return sum(holder)::get;
    }

    @Override
    public byte[] bytes(Summands.Holder holder) {
      return group.encode(sum(holder).get());
    }
  }
}
