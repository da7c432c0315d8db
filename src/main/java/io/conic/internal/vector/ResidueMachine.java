package io.conic.internal.vector;

import io.conic.internal.math.accelerator.Formula;
import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/**
 * The machine of one computation's formulas. It plans each when that is first run, or asked for.
 */
final class ResidueMachine implements Machine {
  /** What all machines of a curve share. */
  record Core(String curve, Bases bases, Converter converter) {
    static Core of(String curve, Kernels kernels) {
      PrimeField prime = Fields.of(curve).fp();
      Bases bases = new Bases(prime.modulus(), kernels);
      return new Core(curve, bases, new Converter(bases, prime));
    }
  }

  private static final double[] NOTHING = {};

  private final Core core;
  private final Queue<Supplier<Program>> unplanned = new ConcurrentLinkedQueue<>();

  ResidueMachine(Core core) {
    this.core = core;
  }

  @Override
  public double[] load(List<long[]> elements) {
    return core.converter.load(elements);
  }

  @Override
  public void store(double[] values, List<long[]> elements) {
    core.converter.store(values, elements);
    Workspace.wipe();
  }

  @Override
  public Routine compile(List<long[]> templates, Formula formula) {
    List<Integer> lengths = Lists.map(templates, element -> element.length);
    Lazy<Program> program =
        new Lazy<>(() -> new Program(core.bases, new Trace(core.curve, lengths, formula)));
    unplanned.add(program);
    return new Routine() {
      @Override
      public void run(double[] r, double[] a, double[] b) {
        program.get().run(r, a, b, 1);
      }

      @Override
      public void fold(double[] r, double[] table, int[] places, int from, int to) {
        program.get().fold(r, table, places, from, to);
      }

      @Override
      public void repeat(double[] r, int count) {
        if (count > 0) {
          program.get().run(r, r, NOTHING, count);
        }
      }
    };
  }

  /** Plans one more formula, and returns it. */
  Optional<Program> planNext() {
    Optional<Program> program = Optional.ofNullable(unplanned.peek()).map(Supplier::get);
    unplanned.poll();
    return program;
  }
}
