package io.conic.internal.math.group;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.CompiledPowers;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.Powers;
import io.conic.internal.math.field.PrimeField;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A named curve's fields, groups and hashes.
 *
 * @param hashToG2 empty where none is defined
 */
public record Curve(
    Parameters parameters,
    Fields fields,
    Accelerator accelerator,
    CurveGroup g1,
    CurveGroup g2,
    TargetGroup gt,
    Supplier<PointHash> hashToG1,
    Optional<Supplier<PointHash>> hashToG2,
    FieldHash hashToScalar) {
  public String name() {
    return parameters.name();
  }

  public PrimeField scalars() {
    return fields.scalars();
  }

  /** Returns the exponentiation of one of the fields, for square roots. */
  public Powers powers(Field field) {
    return new CompiledPowers(accelerator, fields, field);
  }
}
