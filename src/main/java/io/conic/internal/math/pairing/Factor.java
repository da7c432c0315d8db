package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import java.util.List;

/**
 * One pairing in a product, before its loop starts. Either it moves a running point and finds each
 * line as it goes, or its base point is prepared, and it only evaluates known lines.
 */
public sealed interface Factor permits MovingFactor, PreparedFactor {
  /** Factors with the same object here share their compiled routines. */
  Object formulas();

  /** Returns the same steps on public values, for trials. */
  Factor standIn(PrimeField fp);

  /** Returns the steps on the scalar back end. */
  MillerSteps<long[]> start(Fields fields);

  /**
   * Returns the steps on a machine, by what {@link #compile} gave for any factor of these formulas.
   */
  MillerSteps<double[]> start(Fields fields, Machine machine, List<Machine.Routine> routines);

  /** Takes whether the loop has negative digits. */
  List<Machine.Routine> compile(Fields fields, Machine machine, boolean subtracts);
}
