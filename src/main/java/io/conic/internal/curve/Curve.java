package io.conic.internal.curve;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.field.Fields;
import io.conic.internal.field.PrimeField;
import io.conic.internal.lanes.Backend;
import io.conic.internal.lanes.Lanes;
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
    Lanes lanes,
    CurveGroup g1,
    CurveGroup g2,
    TargetGroup gt,
    Supplier<PointHash> hashToG1,
    Optional<Supplier<PointHash>> hashToG2) {

  private static final int SSWU_BYTES = 64;

  public static Curve of(Parameters parameters, Backend backend) {
    Fields fields = Fields.of(parameters.name());
    Lanes lanes = backend.lanes(parameters.name(), fields.base());
    TargetGroup gt = new TargetGroup(parameters.name(), fields, lanes);
    if (parameters.isEdwards()) {
      EdwardsGroup g1 = EdwardsGroup.g1(parameters, fields, lanes);
      CurveGroup g2 = EdwardsGroup.g2(parameters, fields, lanes);
      Supplier<PointHash> hash = new Lazy<>(() -> elligator(parameters, fields.base(), g1));
      return new Curve(parameters, fields, lanes, g1, g2, gt, hash, Optional.empty());
    }
    Bls12Group g1 = Bls12Group.g1(parameters, fields, lanes);
    Bls12Group g2 = Bls12Group.g2(parameters, fields, lanes);
    Supplier<PointHash> hashToG1 = new Lazy<>(() -> swu(parameters, g1));
    Supplier<PointHash> hashToG2 = new Lazy<>(() -> swu(parameters, g2));
    return new Curve(parameters, fields, lanes, g1, g2, gt, hashToG1, Optional.of(hashToG2));
  }

  public String name() {
    return parameters.name();
  }

  public PrimeField scalars() {
    return fields.scalars();
  }

  private static PointHash elligator(Parameters parameters, PrimeField base, EdwardsGroup group) {
    MontgomeryForm form = new MontgomeryForm(parameters, base);
    Digits cofactor = Digits.signed(parameters.number("h").shiftLeft(2));
    return new PointHash(
        group,
        suitePrefix(parameters) + "1_XMD:SHA-512_ELL2_RO_",
        "SHA-512",
        (base.modulus().bitLength() + 256 + 7) / 8,
        new Elligator2(base, form.j, form.k, parameters.element(base, "z"), group.roots.get()),
        points -> group.multiplyEach(points, cofactor));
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
