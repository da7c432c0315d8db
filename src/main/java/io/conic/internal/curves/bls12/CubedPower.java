package io.conic.internal.curves.bls12;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.Choice;
import io.conic.internal.math.accelerator.CompiledLayout;
import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.pairing.FinalExponentiation;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The cube of the exact final power, which is what deployed libraries return. Three times the hard
 * part is (s + 1)^2 (p - s)(s^2 + p^2 - 1) + 3. The group is written additively, so a sum here is a
 * product in the field.
 */
final class CubedPower implements UnaryOperator<long[]> {
  private final Fields fields;
  private final Digits s;
  private final Choice<UnaryOperator<long[]>> backEnds;

  CubedPower(Curve curve, Digits s) {
    this.s = s;
    fields = curve.fields();
    backEnds =
        curve
            .accelerator()
            .choice(f -> onScalars(curve, f), this::onMachine, new PowerTrial(fields));
  }

  @Override
  public long[] apply(long[] f) {
    return backEnds.forItems(1).apply(f);
  }

  private long[] onScalars(Curve curve, long[] f) {
    FinalExponentiation power = new FinalExponentiation(curve);
    GroupLaw<long[]> law = curve.gt().law();
    GroupExpression.Operations<long[]> g = GroupExpression.under(law);
    long[] easy = power.easyPart(Layout.plain(() -> law), f);
    long[] rest =
        allButTheCube(
            g,
            easy,
            new CompressedPowers(fields.sextic(), s)::raise,
            a -> power.frobenius(law, a, 1));
    return g.plus(rest, cube(g, easy));
  }

  /** All is done in {@link Fractions}, with one inversion at the end. */
  private UnaryOperator<long[]> onMachine(Machine machine) {
    CompiledLayout<List<long[]>> layout =
        new CompiledLayout<>(machine, fields, Fractions::new, parts -> parts);
    Machine.Routine unitary =
        machine.compile(
            new Fractions(fields).identity(), (copy, in) -> new Fractions(copy).unitary(in.get(0)));
    GroupExpression.Operations<double[]> g = GroupExpression.under(layout);
    return f -> {
      double[] a = layout.load(List.of(f, fields.fp().one()));
      unitary.repeat(a, 1);
      double[] easy = g.plus(a, g.image(g.image(a)));
      double[] cube = cube(g, easy);
      List<long[]> whole =
          layout.store(g.plus(allButTheCube(g, easy, b -> g.times(b, s), g::image), cube));
      // No element's order divides a leading part of s. So a run meets the identity only where all
      // but the cube is one.
      new Fractions(fields).copyIf(fields.fp().isZero(whole.get(1)), whole, layout.store(cube));
      return fields.target().scaled(whole.get(0), fields.fp().inverse(whole.get(1)));
    };
  }

  private static <E> E allButTheCube(
      GroupExpression.Operations<E> g, E easy, UnaryOperator<E> toS, UnaryOperator<E> toP) {
    E a = g.plus(toS.apply(easy), easy);
    a = g.plus(toS.apply(a), a);
    a = g.minus(toP.apply(a), toS.apply(a));
    return g.minus(g.plus(toS.apply(toS.apply(a)), toP.apply(toP.apply(a))), a);
  }

  private static <E> E cube(GroupExpression.Operations<E> g, E a) {
    return g.plus(a, g.plus(a, a));
  }

  private record PowerTrial(Fields fields) implements Accelerator.Trial<UnaryOperator<long[]>> {
    @Override
    public Runnable on(UnaryOperator<long[]> power) {
      return () -> bytes(power);
    }

    @Override
    public byte[] bytes(UnaryOperator<long[]> power) {
      long[] f = Accelerator.Trial.arbitrary(fields.fp(), List.of(fields.target().zero())).get(0);
      return fields.target().encode(power.apply(f));
    }
  }
}
