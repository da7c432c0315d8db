package io.conic.internal.vector;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.Choice;
import io.conic.internal.math.accelerator.Formula;
import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import io.conic.testing.Prerequisites;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Collects the programs that some work compiles, in order, without running any. */
final class Plans implements Accelerator, Machine {
  final Bases bases;
  final List<Program> programs = new ArrayList<>();
  final Curve curve;
  final BilinearGroup groups;
  private final ResidueMachine machine;

  /** What one run of a program costs. */
  record Cost(int reductions, int products) {
    Cost plus(Cost other) {
      return new Cost(reductions + other.reductions, products + other.products);
    }
  }

  Plans(String name) {
    Prerequisites.vectorBackEnd();
    ResidueMachine.Core core = ResidueMachine.Core.of(name, Jvm.catalogue().kernels(name, 2));
    bases = core.bases();
    machine = new ResidueMachine(core);
    groups = NamedCurve.of(name).build(this);
    curve = groups.curve();
  }

  /** Returns the costs of the programs that the work is the first to need. */
  List<Cost> of(Runnable work) {
    int before = programs.size();
    work.run();
    return Lists.map(programs.subList(before, programs.size()), Plans::cost);
  }

  static Cost cost(Program program) {
    int reductions = 0;
    int products = 0;
    for (Schedule.Call batch : program.calls) {
      int[] rows = batch.rows();
      reductions += batch.operation() == Node.Operation.REDUCE ? rows.length / 2 : 0;
      for (int at = 0;
          batch.operation() == Node.Operation.DOT && at < rows.length;
          at = rows[at + 1]) {
        products += (rows[at + 1] - at - 2) / 2;
      }
    }
    return new Cost(reductions, products);
  }

  @Override
  public <T> Choice<T> choice(T scalar, Function<Machine, T> compiled, Trial<T> trial) {
    Lazy<T> made = new Lazy<>(() -> compiled.apply(this));
    return items -> made.get();
  }

  @Override
  public double[] load(List<long[]> elements) {
    return new double[elements.size() * 2 * bases.stride];
  }

  @Override
  public void store(double[] values, List<long[]> elements) {}

  @Override
  public Routine compile(List<long[]> shapes, Formula formula) {
    machine.compile(shapes, formula);
    programs.add(machine.planNext().orElseThrow());
    return new Routine() {
      @Override
      public void run(double[] r, double[] a, double[] b) {}

      @Override
      public void fold(double[] r, double[] table, int[] places, int from, int to) {}

      @Override
      public void repeat(double[] r, int count) {}
    };
  }
}
