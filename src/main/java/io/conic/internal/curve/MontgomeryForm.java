package io.conic.internal.curve;

import io.conic.internal.field.PrimeField;

/**
 * The curve K t^2 = s^3 + J s^2 + s, to which s = (1 + y)/(1 - y), t = s/x maps an Edwards curve.
 */
public final class MontgomeryForm {
  /** J = 2 (1 + d)/(1 - d). */
  public final long[] j;

  /** K = 4/(1 - d). */
  public final long[] k;

  public MontgomeryForm(Parameters parameters, PrimeField f) {
    k = f.product(f.valueOf(4), f.inverse(f.difference(f.one(), parameters.element(f, "d"))));
    j = f.difference(k, f.valueOf(2));
  }
}
