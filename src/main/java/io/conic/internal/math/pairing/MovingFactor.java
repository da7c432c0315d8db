package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A factor that computes the multiples of its base point.
 *
 * @param inputs all that its steps know of the two points
 */
public record MovingFactor(Formulas formulas, List<long[]> inputs) implements Factor {
  /** The steps of one curve model, for one kind of base point. */
  public interface Formulas {
    /** Returns the steps on these inputs, in any copy of the curve's fields. */
    PointSteps start(Fields fields, List<long[]> inputs);
  }

  @Override
  public Factor standIn(PrimeField fp) {
    return new MovingFactor(formulas, Accelerator.Trial.arbitrary(fp, inputs));
  }

  @Override
  public PointSteps start(Fields fields) {
    return formulas.start(fields, inputs);
  }

  @Override
  public MillerSteps<double[]> start(
      Fields fields, Machine machine, List<Machine.Routine> routines) {
    double[] state = machine.load(state(fields));
    return new MillerSteps<>() {
      @Override
      public void twice(double[] f) {
        routines.get(0).run(f, f, state);
      }

      @Override
      public void add(double[] f, int sign) {
        routines.get(sign > 0 ? 1 : 2).run(f, f, state);
      }

      @Override
      public List<long[]> multiple() {
        List<long[]> coordinates = start(fields).multiple();
        machine.store(state, coordinates);
        return coordinates;
      }
    };
  }

  /** Returns the doubling, the addition and any subtraction. */
  @Override
  public List<Machine.Routine> compile(Fields fields, Machine machine, boolean subtracts) {
    List<BiConsumer<PointSteps, long[]>> steps =
        List.of(PointSteps::twice, (own, f) -> own.add(f, 1), (own, f) -> own.add(f, -1));
    return Lists.map(steps.subList(0, subtracts ? 3 : 2), step -> compile(fields, machine, step));
  }

  /** A step's formula takes f, R and the inputs, and gives f and R. */
  private Machine.Routine compile(
      Fields fields, Machine machine, BiConsumer<PointSteps, long[]> step) {
    List<long[]> templates = Lists.join(List.of(fields.target().zero()), state(fields));
    int firstInput = templates.size() - inputs.size();
    return machine.compile(
        templates,
        (copy, values) -> {
          PointSteps steps = formulas.start(copy, values.subList(firstInput, values.size()));
          for (int i = 1; i < firstInput; i++) {
            copy.fp().set(steps.multiple().get(i - 1), values.get(i));
          }
          step.accept(steps, values.get(0));
          return Lists.join(values.subList(0, 1), steps.multiple());
        });
  }

  private List<long[]> state(Fields fields) {
    return Lists.join(start(fields).multiple(), inputs);
  }
}
