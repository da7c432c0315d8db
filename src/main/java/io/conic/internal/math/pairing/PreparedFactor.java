package io.conic.internal.math.pairing;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Lists;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/**
 * A factor whose base point's lines are known. Each step multiplies f by the next one's value at
 * the other point, of which it needs x/y and 1/y.
 */
public record PreparedFactor(Formula formulas, Lines lines, long[] xOverY, long[] oneOverY)
    implements Factor {
  /** How a line y + cx x + c1, divided by y, multiplies f. */
  public interface Formula {
    /** Returns the multiplication at a point, in any copy of the curve's fields. */
    LineProduct at(Fields fields, long[] xOverY, long[] oneOverY);
  }

  /** A formula at one point. It may own temporaries, and leaves the line as it is. */
  public interface LineProduct {
    void multiply(long[] f, long[] cx, long[] c1);
  }

  @Override
  public Factor standIn(PrimeField fp) {
    List<long[]> point = Accelerator.Trial.arbitrary(fp, List.of(xOverY, oneOverY));
    return new PreparedFactor(formulas, lines.standIn(fp), point.get(0), point.get(1));
  }

  @Override
  public MillerSteps<long[]> start(Fields fields) {
    LineProduct product = formulas.at(fields, xOverY, oneOverY);
    Iterator<List<long[]>> rest = lines.coefficients.iterator();
    return everyStep(
        f -> {
          List<long[]> line = rest.next();
          product.multiply(f, line.get(0), line.get(1));
        });
  }

  @Override
  public MillerSteps<double[]> start(
      Fields fields, Machine machine, List<Machine.Routine> routines) {
    List<long[]> first = lines.coefficients.get(0);
    double[] state = machine.load(Lists.join(first, List.of(xOverY, oneOverY)));
    Iterator<double[]> rest = lines.on(machine).iterator();
    return everyStep(
        f -> {
          double[] line = rest.next();
          System.arraycopy(line, 0, state, 0, line.length);
          routines.get(0).run(f, f, state);
        });
  }

  @Override
  public List<Machine.Routine> compile(Fields fields, Machine machine, boolean subtracts) {
    List<long[]> templates =
        Lists.join(
            List.of(fields.target().zero()), lines.coefficients.get(0), List.of(xOverY, oneOverY));
    return List.of(
        machine.compile(
            templates,
            (copy, in) -> {
              formulas.at(copy, in.get(3), in.get(4)).multiply(in.get(0), in.get(1), in.get(2));
              return in.subList(0, 1);
            }));
  }

  private static <F> MillerSteps<F> everyStep(Consumer<F> multiplyByTheNextLine) {
    return new MillerSteps<>() {
      @Override
      public void twice(F f) {
        multiplyByTheNextLine.accept(f);
      }

      @Override
      public void add(F f, int sign) {
        multiplyByTheNextLine.accept(f);
      }
    };
  }
}
