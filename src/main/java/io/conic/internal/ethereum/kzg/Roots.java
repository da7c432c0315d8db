package io.conic.internal.ethereum.kzg;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.scheme.kzg.Domain;
import io.conic.internal.support.Lazy;
import java.util.function.Supplier;

/** The domain of Ethereum's polynomials: the roots of unity of an extended blob, on BLS12-381. */
public final class Roots {
  private static final int PRIMITIVE_ROOT_OF_UNITY = 7;
  private static final Supplier<Domain> DOMAIN =
      new Lazy<>(
          () ->
              new Domain(
                  NamedCurve.of("BLS12-381").groups(),
                  PRIMITIVE_ROOT_OF_UNITY,
                  Sizes.FIELD_ELEMENTS_PER_EXT_BLOB));

  private Roots() {}

  /** compute_roots_of_unity, after bit_reversal_permutation. */
  public static Domain domain() {
    return DOMAIN.get();
  }
}
