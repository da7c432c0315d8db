package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.field.Fields;
import java.util.List;

/** The trial of one factor's formulas, on a stand-in for it. */
record StepTrial(Fields fields, Factor standIn, boolean subtracts)
    implements Accelerator.Trial<Stepper<?>> {
  @Override
  public Runnable on(Stepper<?> stepper) {
    return doubling(stepper);
  }

  @Override
  public byte[] bytes(Stepper<?> stepper) {
    return fields.target().encode(everyStep(stepper));
  }

  private <F> Runnable doubling(Stepper<F> stepper) {
    F f = stepper.load(fields.target().one());
    MillerSteps<F> steps = stepper.start(standIn);
    return () -> steps.twice(f);
  }

  /** The last doubling brings the running point into f. */
  private <F> long[] everyStep(Stepper<F> stepper) {
    F f =
        stepper.load(
            Accelerator.Trial.arbitrary(fields.fp(), List.of(fields.target().one())).get(0));
    MillerSteps<F> steps = stepper.start(standIn);
    steps.twice(f);
    steps.add(f, 1);
    steps.add(f, subtracts ? -1 : 1);
    steps.twice(f);
    return stepper.store(f);
  }
}
