package io.conic.internal.curve;

import io.conic.internal.field.Fields;
import io.conic.internal.field.PrimeField;
import io.conic.internal.lanes.Lanes;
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
    Lanes lanes,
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
}
