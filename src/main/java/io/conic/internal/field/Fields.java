package io.conic.internal.field;

/**
 * The fields of one curve.
 *
 * @param scalars the integers modulo the group order n
 * @param target F_p^k
 */
public record Fields(PrimeField scalars, QuadraticField target) {
  public static Fields of(String curve) {
    return GeneratedFields.of(curve);
  }

  /** F_p. */
  public PrimeField base() {
    return target.prime();
  }

  /** F_q. */
  public Subfield subfield() {
    return target.subfield();
  }
}
