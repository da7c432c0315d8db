package io.conic.internal.pairing;

import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.arithmetic.Lists;
import io.conic.internal.field.QuadraticField;
import io.conic.internal.field.TargetField;
import io.conic.internal.lanes.LaneTarget;
import io.conic.internal.lanes.Packing;
import io.conic.internal.lanes.Program;
import io.conic.internal.lanes.Trace;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** The steps of as many factors of one kind as a packing holds, run as recorded programs. */
final class LaneSteps implements MillerSteps {
  private final Programs programs;
  private final long[] multiple;
  private final long[] constants;
  private int taken;

  private record Programs(
      Supplier<Program> twice,
      Supplier<Program> add,
      Supplier<Program> subtract,
      List<long[]> script) {}

  /** Keeps one pairing's programs for one packing. */
  static final class Factory {
    final Packing packing;
    final TargetField target;
    private final QuadraticField stored;
    private final Map<Object, Programs> byKind = new ConcurrentHashMap<>();

    Factory(Packing packing, QuadraticField stored) {
      this.packing = packing;
      this.stored = stored;
      target = new LaneTarget(packing, stored);
    }

    /** Takes factors that have not yet made a step. */
    MillerSteps steps(List<Steps> factors) {
      Steps model = factors.get(0);
      return new LaneSteps(
          byKind.computeIfAbsent(model.kind(), unused -> programs(model)),
          packing.pack(Lists.map(factors, Steps::multiple)),
          packing.pack(Lists.map(factors, LaneSteps::distinctConstants)));
    }

    private Programs programs(Steps model) {
      return new Programs(
          program(model, Steps::twice),
          program(model, (steps, f) -> steps.add(f, 1)),
          program(model, (steps, f) -> steps.add(f, -1)),
          Lists.map(model.script(), packing::packAlike));
    }

    /** The recording starts at once, so that nothing keeps the model, which may be secret. */
    private Supplier<Program> program(Steps model, BiConsumer<Steps, long[]> step) {
      Trace trace = packing.trace();
      Steps steps = model.over(trace);
      return new Lazy<>(
          () -> {
            long[] f = stored.zero();
            trace.read(0, List.of(f));
            trace.read(1, steps.multiple());
            trace.read(2, distinctConstants(steps));
            step.accept(steps, f);
            trace.write(0, List.of(f));
            if (steps.script().isEmpty()) {
              trace.write(1, steps.multiple());
            }
            return packing.plan(trace);
          });
    }
  }

  private LaneSteps(Programs programs, long[] multiple, long[] constants) {
    this.programs = programs;
    this.multiple = multiple;
    this.constants = constants;
  }

  @Override
  public void twice(long[] f) {
    programs.twice.get().run(f, nextOperand(), constants);
  }

  @Override
  public void add(long[] f, int sign) {
    (sign > 0 ? programs.add : programs.subtract).get().run(f, nextOperand(), constants);
  }

  private long[] nextOperand() {
    return programs.script.isEmpty() ? multiple : programs.script.get(taken++);
  }

  /** Arrays are compared by identity, so this depends on the kind and not on the values. */
  private static List<long[]> distinctConstants(Steps steps) {
    return steps.constants().stream().distinct().toList();
  }
}
