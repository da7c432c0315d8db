package io.conic.internal.curves.sextic;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.CompiledPowers;
import io.conic.internal.math.field.ComplexField;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.Powers;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.field.SquareRoot;
import io.conic.internal.math.field.Subfield;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.FieldHash;
import io.conic.internal.math.group.Parameters;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.math.group.TargetGroup;
import io.conic.internal.math.pairing.FinalExponentiation;
import io.conic.internal.math.pairing.JacobianSteps;
import io.conic.internal.math.pairing.MillerLoop;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.math.pairing.StepSource;
import io.conic.internal.math.pairing.SubfieldEvaluation;
import io.conic.internal.math.pairing.WeierstrassCurve;
import io.conic.internal.support.Lazy;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Builds the parts of a curve that do not depend on whether it is of the BLS12 or the BN family.
 */
public final class SexticCurve {
  private static final String DIGEST = "SHA-256";

  public final Parameters parameters;
  public final PrimeField fp;
  public final ComplexField fp2;

  private final Fields fields;
  private final Accelerator accelerator;
  private final Powers powers;
  private final FlaggedFormat.Flags flags;

  public SexticCurve(Parameters parameters, Accelerator accelerator, FlaggedFormat.Flags flags) {
    this.parameters = parameters;
    this.flags = flags;
    fields = Fields.of(parameters.name());
    fp = fields.fp();
    fp2 = fields.sextic().twist();
    this.accelerator = accelerator;
    powers = new CompiledPowers(accelerator, fields, fp);
  }

  public WeierstrassGroup g1(WeierstrassGroup.Rules rules) {
    return new WeierstrassGroup(
        parameters,
        accelerator,
        fp,
        SquareRoot.of(fp, rules.nonSquare(), field -> powers),
        flags,
        rules);
  }

  public WeierstrassGroup g2(WeierstrassGroup.Rules rules) {
    return new WeierstrassGroup(
        parameters,
        accelerator,
        fp2,
        SquareRoot.of(
            fp2,
            rules.nonSquare(),
            field -> field.equals(fp) ? powers : new CompiledPowers(accelerator, fields, field)),
        flags,
        rules);
  }

  /** RFC 9380's hash for 128 bits of security. */
  public static FieldHash hashTo(Field field) {
    return new FieldHash(field, DIGEST, (field.prime().modulus().bitLength() + 128 + 7) / 8);
  }

  public Curve curve(
      CurveGroup g1, CurveGroup g2, Supplier<PointHash> hashToG1, Supplier<PointHash> hashToG2) {
    return new Curve(
        parameters,
        fields,
        accelerator,
        g1,
        g2,
        new TargetGroup(parameters.name(), fields, accelerator),
        new Lazy<>(hashToG1),
        Optional.of(new Lazy<>(hashToG2)),
        hashTo(fields.scalars()));
  }

  /**
   * The Tate pairing: the paper's a4 = 0 steps on G1. The twist's (x, y) is (x v^e, y v^((3e -
   * 1)/2) w) on the curve, with both coefficients in F_q as on an Edwards twist.
   *
   * @param e -1 if the twist's b is the curve's times xi, and 1 if it is that over xi
   */
  public Pairing tate(Curve curve, int e) {
    Subfield fq = fields.subfield();
    WeierstrassCurve base = new WeierstrassCurve(fp, fp.zero());
    SubfieldEvaluation.Factors factors =
        SubfieldEvaluation.under(
            (copy, p, atQ) -> new JacobianSteps(new WeierstrassCurve(copy.fp(), base.a4), p, atQ));
    StepSource source =
        (p, q) -> {
          long[] v = fq.timesGenerator(fq.one());
          long[] inverseY = fq.embed(fp2.inverse(q.y));
          long[] xOverY = fq.product(fq.embed(q.x), e < 0 ? fq.product(inverseY, v) : inverseY);
          long[] oneOverY =
              fq.product(
                  fq.product(fq.embed(q.z), inverseY), e < 0 ? fq.squared(v) : fq.inverse(v));
          return factors.of(base.toJacobian(p), xOverY, oneOverY);
        };
    return new Pairing(
        curve, MillerLoop.ofTate(curve), source, new FinalExponentiation(curve).exact());
  }
}
