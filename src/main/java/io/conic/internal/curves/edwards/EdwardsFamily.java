package io.conic.internal.curves.edwards;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.FieldHash;
import io.conic.internal.math.group.Parameters;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.math.group.TargetGroup;
import io.conic.internal.math.pairing.AteSource;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.math.pairing.Family;
import io.conic.internal.math.pairing.FinalExponentiation;
import io.conic.internal.math.pairing.LoopMembership;
import io.conic.internal.math.pairing.MillerLoop;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.math.pairing.StepSource;
import io.conic.internal.support.Lazy;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The curves x^2 + y^2 = 1 + d x^2 y^2 of any even embedding degree. */
public final class EdwardsFamily implements Family {
  private static final String DIGEST = "SHA-512";

  /** An ate step costs about three of Tate's, since its point lies over F_q. */
  private static final int COST_OF_AN_ATE_STEP = 3;

  @Override
  public List<Parameters> curves() {
    return Parameters.ofFamily("edwards");
  }

  @Override
  public boolean hashesToG2() {
    return false;
  }

  @Override
  public BilinearGroup build(Parameters parameters, Accelerator accelerator) {
    Fields fields = Fields.of(parameters.name());

    TwistFrobenius frobenius = new TwistFrobenius(parameters, fields.subfield());
    EdwardsGroup g1 = EdwardsGroup.g1(parameters, fields, accelerator);
    Curve curve =
        new Curve(
            parameters,
            fields,
            accelerator,
            g1,
            EdwardsGroup.g2(parameters, fields, accelerator, frobenius),
            new TargetGroup(parameters.name(), fields, accelerator),
            new Lazy<>(() -> elligator(parameters, fields.fp(), g1)),
            Optional.empty(),
            hashTo(fields.scalars()));

    WeierstrassModel model = new WeierstrassModel(curve);
    UnaryOperator<long[]> power = new FinalExponentiation(curve).exact();
    MillerLoop loop = MillerLoop.ofTate(curve);
    Pairing tate = new Pairing(curve, loop, new EdwardsTate(fields, model, loop), power);
    BigInteger shortLoop = frobenius.endomorphism.eigenvalue();
    if (COST_OF_AN_ATE_STEP * shortLoop.bitLength() > fields.scalars().modulus().bitLength()
        || !frobenius.givesAPairing()) {
      return new BilinearGroup(curve, tate, () -> tate, tate);
    }
    MillerLoop ate = new MillerLoop(curve, Digits.nonAdjacent(shortLoop));
    StepSource steps =
        new AteSource(curve, ate, model) {
          private final Supplier<Boolean> isExact = new Lazy<>(frobenius::characterisesG2);

          @Override
          public Optional<BiPredicate<Point, List<long[]>>> membership() {
            return isExact.get()
                ? Optional.of(
                    new LoopMembership(
                        fields.subfield(), q -> model.onTwist(curve.g2().image(q)), true))
                : Optional.empty();
          }
        };
    return new BilinearGroup(curve, tate, () -> tate, new Pairing(curve, ate, steps, power));
  }

  private static PointHash elligator(Parameters parameters, PrimeField base, EdwardsGroup group) {
    MontgomeryForm form = new MontgomeryForm(parameters, base);
    GroupExpression clear =
        GroupExpression.times(Digits.signed(parameters.number("h").shiftLeft(2)));
    return new PointHash(
        group,
        hashTo(base),
        "ELL2",
        new Elligator2(base, form.j, form.k, parameters.element(base, "z"), group.roots.get()),
        points -> group.apply(points, clear));
  }

  private static FieldHash hashTo(PrimeField field) {
    return new FieldHash(field, DIGEST, (field.modulus().bitLength() + 256 + 7) / 8);
  }
}
