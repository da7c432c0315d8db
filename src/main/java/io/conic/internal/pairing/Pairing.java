package io.conic.internal.pairing;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.Point;
import io.conic.internal.field.TargetField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A pairing: the one Miller loop, and what sets this pairing apart.
 *
 * @param loop the multiple of the base point that the loop computes
 */
public record Pairing(
    Curve curve, Digits loop, Formulas formulas, UnaryOperator<long[]> finalExponentiation) {

  /** How many factors share a loop's squarings. More would gain little and hold more memory. */
  private static final int FACTORS_PER_LOOP = 64;

  /** The same pairing by other formulas, which is how tests and benchmarks force a model. */
  public Pairing with(Formulas other) {
    return new Pairing(curve, loop, other, finalExponentiation);
  }

  public long[] apply(Point p, Point q) {
    return product().times(p, q).value();
  }

  /** Starts an empty product. */
  public Product product() {
    return new Product();
  }

  /** A product of any number of pairings, in bounded memory and with one final exponentiation. */
  public final class Product {
    private final TargetField field = curve.fields().target();
    private final List<Point> ps = new ArrayList<>();
    private final List<Point> qs = new ArrayList<>();
    private final long[] done = field.one();

    private Product() {}

    public Product times(Point p, Point q) {
      if (!curve.g1().isIdentity(p) && !curve.g2().isIdentity(q)) {
        if (ps.size() == FACTORS_PER_LOOP) {
          runLoop();
        }
        ps.add(p);
        qs.add(q);
      }
      return this;
    }

    /** The product before its final exponentiation. */
    public long[] millerValue() {
      runLoop();
      return done;
    }

    public long[] value() {
      return finalExponentiation.apply(millerValue());
    }

    public boolean isOne() {
      return curve.gt().isIdentity(value());
    }

    private void runLoop() {
      List<MillerSteps> factors = formulas.steps(ps, qs);
      long[] f = field.one();
      for (int i = loop.length() - 2; i >= 0; i--) {
        field.square(f, f);
        for (int factor = 0; factor < factors.size(); factor++) {
          MillerSteps steps = factors.get(factor);
          steps.twice(f);
          if (loop.at(i) != 0) {
            steps.add(f, loop.at(i));
          }
        }
      }
      field.multiply(done, done, f);
      ps.clear();
      qs.clear();
    }
  }
}
