package io.conic.internal.math.accelerator;

import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.SideBySide;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.Powers;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * A field's exponentiations on the faster back end. One product in F_p leaves a machine mostly
 * waiting for its result, so several elements are raised side by side.
 */
public final class CompiledPowers implements Powers {
  private static final int MOST_TOGETHER = 8;

  /** The layouts for 1, 2, 4 ... elements. */
  private final List<Choice<Layout<List<long[]>, ?>>> layouts = new ArrayList<>();

  public CompiledPowers(Accelerator accelerator, Fields fields, Field field) {
    int degree = field.degree();
    for (int count = 1; count == 1 || count * degree <= MOST_TOGETHER; count *= 2) {
      int together = count;
      layouts.add(
          CompiledLayout.choice(
              accelerator,
              fields,
              copy -> new SideBySide<>(copy.ofDegree(degree).units(), together),
              elements -> elements));
    }
  }

  @Override
  public List<long[]> raise(List<long[]> bases, Digits exponent) {
    List<long[]> powers = new ArrayList<>();
    for (int size = layouts.size() - 1; size >= 0; size--) {
      int count = (bases.size() - powers.size()) >> size << size;
      if (count > 0) {
        List<long[]> next = bases.subList(powers.size(), powers.size() + count);
        Layout<List<long[]>, ?> layout = layouts.get(size).forItems(count);
        layout.multiplyEach(Lists.chunks(next, 1 << size), exponent).forEach(powers::addAll);
      }
    }
    return powers;
  }

  @Override
  public boolean areInLanes() {
    return layouts.get(0).forItems(1).inLanes().isPresent();
  }
}
