package io.conic.internal.math.accelerator;

import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.field.PrimeField;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The trial of a group's law. Its formulas are polynomials, so its values need not be in the group.
 */
record LawTrial<V>(PrimeField fp, Supplier<GroupLaw<V>> scalar, Function<V, List<long[]>> parts)
    implements Accelerator.Trial<Layout<V, ?>> {
  /** A longer run may change coordinates on the scalar back end, and so give other bytes. */
  private static final int DOUBLINGS = 6;

  @Override
  public Runnable on(Layout<V, ?> layout) {
    return work(layout.law());
  }

  private static <E> Runnable work(GroupLaw<E> law) {
    E a = law.identity();
    return () -> {
      law.doublings(a, DOUBLINGS);
      law.add(a, a, a);
    };
  }

  @Override
  public byte[] bytes(Layout<V, ?> layout) {
    V start = scalar.get().identity();
    List<long[]> places = parts.apply(start);
    List<long[]> values = Accelerator.Trial.arbitrary(fp, places);
    for (int i = 0; i < places.size(); i++) {
      fp.set(places.get(i), values.get(i));
    }
    return Accelerator.Trial.encode(fp, parts.apply(everyFormula(layout, start)));
  }

  private <E> V everyFormula(Layout<V, E> layout, V start) {
    GroupLaw<E> law = layout.law();
    E first = layout.load(start);
    E a = law.copy(first);
    law.twice(a, a);
    law.doublings(a, 2);
    if (scalar.get().negatesCheaply()) {
      law.negate(a, a);
      law.add(a, a, first);
      law.negateIf(-1, a, law.identity());
    }
    if (scalar.get().hasEndomorphism()) {
      law.endomorphism(a, a);
    }
    law.add(a, a, first);
    law.select(a, List.of(first, first, law.copy(a), first), 2);
    return layout.store(a);
  }
}
