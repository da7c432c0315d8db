package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.math.field.Fields;
import io.conic.internal.support.Lists;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;

/** The steps of one kind of factor, on a machine. */
final class CompiledSteps {
  final Machine machine;
  private final Fields fields;
  private final Factor.Kind kind;
  private final Machine.Routine twice;
  private final Machine.Routine add;
  private final Machine.Routine subtract;
  private final List<double[]> script;

  /** Takes any factor of the kind. Only the sizes of its inputs matter. */
  CompiledSteps(Machine machine, Fields fields, Factor model, boolean subtracts) {
    this.machine = machine;
    this.fields = fields;
    kind = model.kind();
    script = Lists.map(kind.script(), machine::load);
    twice = compile(model, SingleFactorSteps::twice);
    add = script.isEmpty() ? compile(model, (steps, f) -> steps.add(f, 1)) : twice;
    subtract = script.isEmpty() && subtracts ? compile(model, (steps, f) -> steps.add(f, -1)) : add;
  }

  /** A step's formula takes f, R and the factor's inputs, and gives f and R. */
  private Machine.Routine compile(Factor model, BiConsumer<SingleFactorSteps, long[]> step) {
    List<long[]> shapes = Lists.join(List.of(fields.target().zero()), state(model));
    int firstInput = shapes.size() - model.inputs().size();
    return machine.compile(
        shapes,
        (copy, values) -> {
          SingleFactorSteps steps = kind.start(copy, values.subList(firstInput, values.size()));
          for (int i = 1; i < firstInput; i++) {
            copy.base().set(steps.multiple().get(i - 1), values.get(i));
          }
          step.accept(steps, values.get(0));
          return Lists.join(values.subList(0, 1), script.isEmpty() ? steps.multiple() : List.of());
        });
  }

  private List<long[]> state(Factor factor) {
    return Lists.join(kind.start(fields, factor.inputs()).multiple(), factor.inputs());
  }

  MillerSteps<double[]> start(Factor factor) {
    double[] state = machine.load(state(factor));
    Iterator<double[]> lines = script.iterator();
    return new MillerSteps<>() {
      @Override
      public void twice(double[] f) {
        run(twice, f);
      }

      @Override
      public void add(double[] f, int sign) {
        run(sign > 0 ? add : subtract, f);
      }

      private void run(Machine.Routine step, double[] f) {
        if (lines.hasNext()) {
          double[] line = lines.next();
          System.arraycopy(line, 0, state, 0, line.length);
        }
        step.run(f, f, state);
      }
    };
  }
}
