package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.field.Fields;
import java.util.List;
import java.util.Optional;

/** The trial of one kind of factor. The empty back end is the scalar one. */
record StepTrial(Fields fields, Factor model, boolean subtracts)
    implements Accelerator.Trial<Optional<CompiledSteps>> {
  @Override
  public Runnable on(Optional<CompiledSteps> compiled) {
    long[] f = fields.target().one();
    return compiled
        .map(steps -> doubling(steps.start(model), steps.machine.load(List.of(f))))
        .orElseGet(() -> doubling(model.start(fields), f));
  }

  private static <F> Runnable doubling(MillerSteps<F> steps, F f) {
    return () -> steps.twice(f);
  }

  @Override
  public byte[] bytes(Optional<CompiledSteps> compiled) {
    List<long[]> f = Accelerator.Trial.arbitrary(fields.base(), List.of(fields.target().one()));
    compiled.ifPresentOrElse(
        steps -> steps.machine.store(everyStep(steps.start(model), steps.machine.load(f)), f),
        () -> everyStep(model.start(fields), f.get(0)));
    return Accelerator.Trial.encode(fields.base(), f);
  }

  /** The last doubling brings the running point into f. */
  private <F> F everyStep(MillerSteps<F> steps, F f) {
    steps.twice(f);
    steps.add(f, 1);
    steps.add(f, subtracts ? -1 : 1);
    steps.twice(f);
    return f;
  }
}
