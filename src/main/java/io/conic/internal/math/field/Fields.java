package io.conic.internal.math.field;

import java.util.List;

/**
 * The fields of one curve.
 *
 * @param scalars the integers modulo the group order n
 * @param target F_p^k
 */
public record Fields(PrimeField scalars, TargetField target) {
  public static Fields of(String curve) {
    return GeneratedFields.of(curve);
  }

  /** Returns a copy of a curve's F_p and its extensions that tells a recorder what it is asked. */
  public static Fields recording(String curve, Recorder recorder) {
    return GeneratedFields.recording(curve, recorder);
  }

  /** F_p. */
  public PrimeField fp() {
    return target.prime();
  }

  /** F_q. */
  public Subfield subfield() {
    return target.subfield();
  }

  /** F_p^k, on a curve with a sextic twist. */
  public SexticField sextic() {
    return (SexticField) target;
  }

  /** Returns the one of these fields that has a degree over F_p. */
  public Field ofDegree(int degree) {
    for (Field field : List.of(fp(), subfield(), target)) {
      if (field.degree() == degree) {
        return field;
      }
    }
    return sextic().twist();
  }
}
