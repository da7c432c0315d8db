package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.math.field.Fields;
import java.util.List;

/**
 * A back end's way of taking the steps of factors that share their formulas.
 *
 * @param <F> how it holds f
 */
sealed interface Stepper<F> {
  MillerSteps<F> start(Factor factor);

  /** The result may be f itself. */
  F load(long[] f);

  long[] store(F f);

  record Plain(Fields fields) implements Stepper<long[]> {
    @Override
    public MillerSteps<long[]> start(Factor factor) {
      return factor.start(fields);
    }

    @Override
    public long[] load(long[] f) {
      return f;
    }

    @Override
    public long[] store(long[] f) {
      return f;
    }
  }

  record Compiled(Fields fields, Machine machine, List<Machine.Routine> routines)
      implements Stepper<double[]> {
    @Override
    public MillerSteps<double[]> start(Factor factor) {
      return factor.start(fields, machine, routines);
    }

    @Override
    public double[] load(long[] f) {
      return machine.load(List.of(f));
    }

    @Override
    public long[] store(double[] f) {
      long[] stored = fields.target().zero();
      machine.store(f, List.of(stored));
      return stored;
    }
  }
}
