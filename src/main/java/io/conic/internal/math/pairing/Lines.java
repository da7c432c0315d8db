package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.math.field.BatchInverter;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** All the lines of one base point's Miller loop, in order. Each is cx and c1 of y + cx x + c1. */
public final class Lines {
  private static final int LINES_IN_A_TRIAL = 16;

  final List<List<long[]>> coefficients;
  private final Map<Machine, List<double[]>> loaded = new ConcurrentHashMap<>();

  private Lines(List<List<long[]>> coefficients) {
    this.coefficients = coefficients;
  }

  /**
   * Runs the loop once, and keeps the lines in the place of their values.
   *
   * @param field that of the base point's coordinates
   * @param steps starts the base point's steps with an evaluation
   * @param adjust does in place what a formula would otherwise do to each line at each use
   */
  public static Lines of(
      MillerLoop loop,
      Field field,
      Function<LineEvaluation, PointSteps> steps,
      BiConsumer<long[], long[]> adjust) {
    Collector found = new Collector(field, new ArrayList<>(), new ArrayList<>());
    long[] one = field.prime().one();
    loop.walk(steps.apply(new TwistEvaluation(found, one, one)));
    return new Lines(
        Lists.zip(
            found.others,
            BatchInverter.inverses(field, found.leading),
            (line, inverse) -> {
              List<long[]> monic = Lists.map(line, c -> field.product(c, inverse));
              adjust.accept(monic.get(0), monic.get(1));
              return monic;
            }));
  }

  List<double[]> on(Machine machine) {
    return loaded.computeIfAbsent(machine, unused -> Lists.map(coefficients, machine::load));
  }

  /** Returns a few public lines of the same size. */
  Lines standIn(PrimeField fp) {
    List<long[]> templates =
        Lists.flatten(Collections.nCopies(LINES_IN_A_TRIAL, coefficients.get(0)));
    return new Lines(Lists.chunks(Accelerator.Trial.arbitrary(fp, templates), 2));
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
