package io.conic.internal.math.pairing;

import io.conic.internal.math.field.Fields;
import java.util.Iterator;
import java.util.List;

/**
 * One pairing in a product, before its loop starts.
 *
 * @param inputs all that its steps know of the two points
 */
public record Factor(Kind kind, List<long[]> inputs) {
  /** The formulas that some factors share. Kinds are told apart by reference. */
  public interface Kind {
    /** Returns the steps on these inputs, in any copy of the curve's fields. */
    SingleFactorSteps start(Fields fields, List<long[]> inputs);

    /**
     * If the steps only replay known lines, each in turn replaces {@link
     * SingleFactorSteps#multiple}.
     */
    default List<List<long[]>> script() {
      return List.of();
    }
  }

  /** Returns the steps for the scalar back end. */
  public MillerSteps<long[]> start(Fields fields) {
    SingleFactorSteps steps = kind.start(fields, inputs);
    return kind.script().isEmpty() ? steps : new Replay(fields, steps, kind.script().iterator());
  }

  private record Replay(Fields fields, SingleFactorSteps steps, Iterator<List<long[]>> lines)
      implements MillerSteps<long[]> {
    @Override
    public void twice(long[] f) {
      List<long[]> line = lines.next();
      for (int i = 0; i < line.size(); i++) {
        fields.base().set(steps.multiple().get(i), line.get(i));
      }
      steps.twice(f);
    }

    @Override
    public void add(long[] f, int sign) {
      twice(f);
    }
  }
}
