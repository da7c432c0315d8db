package io.conic.internal.curves.edwards;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Parameters;

/**
 * The curve K t^2 = s^3 + J s^2 + s, to which s = (1 + y)/(1 - y), t = s/x maps an Edwards curve.
 */
final class MontgomeryForm {
  /** J = 2 (1 + d)/(1 - d). */
  final long[] j;

  /** K = 4/(1 - d). */
  final long[] k;

  MontgomeryForm(Parameters parameters, PrimeField f) {
    k = f.product(f.valueOf(4), f.inverse(f.difference(f.one(), parameters.element(f, "d"))));
    j = f.difference(k, f.valueOf(2));
  }
}
