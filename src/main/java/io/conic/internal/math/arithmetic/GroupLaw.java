package io.conic.internal.math.arithmetic;

import java.util.List;

/**
 * A group's operations on mutable elements, written additively. None branches on an element, and a
 * result may be one of the operands. A law owns temporaries, so each computation makes its own.
 */
public interface GroupLaw<E> {
  /** Returns a new element. */
  E identity();

  void add(E r, E a, E b);

  void twice(E r, E a);

  /** Doubles in place so many times, which a law may do faster than one by one. */
  default void doublings(E r, int count) {
    if (count < shortestRun()) {
      for (int i = 0; i < count; i++) {
        twice(r, r);
      }
    } else {
      for (int i = 1; i < count; i++) {
        twiceWithinRun(r);
      }
      endRun(r);
    }
  }

  /** From so many doublings on, a run gains by the two methods that follow. */
  default int shortestRun() {
    return Integer.MAX_VALUE;
  }

  /** A doubling that leaves out what the next one does not read. */
  default void twiceWithinRun(E r) {
    twice(r, r);
  }

  /** A run's last doubling, which makes the element whole again. */
  default void endRun(E r) {
    twice(r, r);
  }

  void negate(E r, E a);

  /** Negates under a mask, and may overwrite a spare element. */
  default void negateIf(long mask, E r, E spare) {
    negate(spare, r);
    copyIf(mask, r, spare);
  }

  /** False where a negative takes an inversion. */
  default boolean negatesCheaply() {
    return true;
  }

  default boolean hasEndomorphism() {
    return false;
  }

  /** Applies the group's cheap endomorphism, if it has one. */
  default void endomorphism(E r, E a) {
    throw new UnsupportedOperationException("the group has no endomorphism");
  }

  void copyIf(long mask, E r, E a);

  /** Sets r to an entry of a table, and reads all entries. */
  default void select(E r, List<E> table, long index) {
    for (int entry = 0; entry < table.size(); entry++) {
      copyIf(Masks.isZero(index - entry), r, table.get(entry));
    }
  }

  default void set(E r, E a) {
    copyIf(-1, r, a);
  }

  default E copy(E a) {
    E r = identity();
    set(r, a);
    return r;
  }
}
