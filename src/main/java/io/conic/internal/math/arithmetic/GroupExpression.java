package io.conic.internal.math.arithmetic;

import java.util.function.Consumer;

/** A fixed expression in one element of a group, written once for every way of holding elements. */
public interface GroupExpression {
  /** What an expression may do. Each operation returns a new element. */
  interface Operations<E> {
    E plus(E a, E b);

    E negative(E a);

    /** Takes a positive multiplier. */
    E times(E a, Digits multiplier);

    /** Applies the group's endomorphism. */
    E image(E a);

    default E minus(E a, E b) {
      return plus(a, negative(b));
    }
  }

  <E> E of(Operations<E> group, E element);

  static GroupExpression times(Digits multiplier) {
    return new GroupExpression() {
      @Override
      public <E> E of(Operations<E> group, E element) {
        return group.times(element, multiplier);
      }
    };
  }

  static <E> Operations<E> under(GroupLaw<E> law) {
    return new Operations<>() {
      @Override
      public E plus(E a, E b) {
        return result(r -> law.add(r, a, b));
      }

      @Override
      public E negative(E a) {
        return result(r -> law.negate(r, a));
      }

      @Override
      public E times(E a, Digits multiplier) {
        return PublicMultiplier.multiply(law, a, multiplier);
      }

      @Override
      public E image(E a) {
        return result(r -> law.endomorphism(r, a));
      }

      private E result(Consumer<E> write) {
        E r = law.identity();
        write.accept(r);
        return r;
      }
    };
  }
}
