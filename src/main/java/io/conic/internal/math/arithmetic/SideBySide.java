package io.conic.internal.math.arithmetic;

import io.conic.internal.support.Lists;
import java.util.List;

/** The group of lists of so many elements of another group. */
public final class SideBySide<E> implements GroupLaw<List<E>> {
  private final GroupLaw<E> law;
  private final int count;

  public SideBySide(GroupLaw<E> law, int count) {
    this.law = law;
    this.count = count;
  }

  @Override
  public List<E> identity() {
    return Lists.map(Lists.indices(count), i -> law.identity());
  }

  @Override
  public void add(List<E> r, List<E> a, List<E> b) {
    for (int i = 0; i < count; i++) {
      law.add(r.get(i), a.get(i), b.get(i));
    }
  }

  @Override
  public void twice(List<E> r, List<E> a) {
    for (int i = 0; i < count; i++) {
      law.twice(r.get(i), a.get(i));
    }
  }

  @Override
  public void negate(List<E> r, List<E> a) {
    for (int i = 0; i < count; i++) {
      law.negate(r.get(i), a.get(i));
    }
  }

  @Override
  public boolean negatesCheaply() {
    return law.negatesCheaply();
  }

  @Override
  public void copyIf(long mask, List<E> r, List<E> a) {
    for (int i = 0; i < count; i++) {
      law.copyIf(mask, r.get(i), a.get(i));
    }
  }
}
