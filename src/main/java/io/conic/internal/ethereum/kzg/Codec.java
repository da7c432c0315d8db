package io.conic.internal.ethereum.kzg;

import io.conic.internal.ethereum.Input;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.scheme.kzg.Domain;
import io.conic.internal.support.Workers;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Reads single field elements and points, with every check. A refusal has the name that it is
 * given.
 */
record Codec(PrimeField f, CurveGroup g1) {
  Codec(Domain domain) {
    this(domain.f, domain.g1);
  }

  /** bytes_to_bls_field. */
  long[] element(String name, byte[] bytes) {
    Input.ofLength(name, bytes, Sizes.BYTES_PER_FIELD_ELEMENT);
    return Input.named(() -> name, () -> f.read(bytes, 0));
  }

  /**
   * bytes_to_kzg_commitment and bytes_to_kzg_proof, with validate_kzg_g1, which allows the
   * identity. The points share the work of their checks.
   */
  List<Point> points(List<byte[]> encodings, IntFunction<String> names, Workers workers) {
    for (int i = 0; i < encodings.size(); i++) {
      Input.ofLength(names.apply(i), encodings.get(i), Sizes.BYTES_PER_COMMITMENT);
    }
    return Input.inBlocks(encodings, names, g1::decodeEach, workers);
  }
}
