package io.conic.internal.curve;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.arithmetic.PublicMultiplier;
import io.conic.internal.field.Fields;
import io.conic.internal.field.PrimeField;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A named curve's fields, groups and hashes.
 *
 * @param hashToG2 empty on the Edwards curves
 */
public record Curve(
    Parameters parameters,
    Fields fields,
    CurveGroup g1,
    CurveGroup g2,
    TargetGroup gt,
    Supplier<PointHash> hashToG1,
    Optional<Supplier<PointHash>> hashToG2) {

  private static final int SSWU_BYTES = 64;

  public static Curve of(Parameters parameters, Fields fields) {
    TargetGroup gt = new TargetGroup(parameters.name(), fields);
    if (parameters.isEdwards()) {
      CurveGroup g1 = EdwardsGroup.g1(parameters, fields);
      CurveGroup g2 = EdwardsGroup.g2(parameters, fields);
      Supplier<PointHash> hash = new Lazy<>(() -> elligator(parameters, fields.base(), g1));
      return new Curve(parameters, fields, g1, g2, gt, hash, Optional.empty());
    }
    Bls12Group g1 = Bls12Group.g1(parameters, fields);
    Bls12Group g2 = Bls12Group.g2(parameters, fields);
    Supplier<PointHash> hashToG1 = new Lazy<>(() -> swu(parameters, g1));
    Supplier<PointHash> hashToG2 = new Lazy<>(() -> swu(parameters, g2));
    return new Curve(parameters, fields, g1, g2, gt, hashToG1, Optional.of(hashToG2));
  }

  public String name() {
    return parameters.name();
  }

  public PrimeField scalars() {
    return fields.scalars();
  }

  private static PointHash elligator(Parameters parameters, PrimeField base, CurveGroup group) {
    MontgomeryForm form = new MontgomeryForm(parameters, base);
    Digits cofactor = Digits.signed(parameters.number("h").shiftLeft(2));
    return new PointHash(
        group,
        suitePrefix(parameters) + "1_XMD:SHA-512_ELL2_RO_",
        "SHA-512",
        (base.modulus().bitLength() + 256 + 7) / 8,
        new Elligator2(base, form.j, form.k, parameters.element(base, "z")),
        points -> PublicMultiplier.multiplyEach(group.law(), points, cofactor));
  }

  private static PointHash swu(Parameters parameters, Bls12Group group) {
    return new PointHash(
        group,
        suitePrefix(parameters) + group.field.degree() + "_XMD:SHA-256_SSWU_RO_",
        "SHA-256",
        SSWU_BYTES,
        new SimplifiedSwu(parameters, group),
        group::clearCofactors);
  }

  private static String suitePrefix(Parameters parameters) {
    return parameters.name().toUpperCase(Locale.ROOT).replace("-", "") + "G";
  }
}
