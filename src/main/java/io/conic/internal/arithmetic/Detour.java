package io.conic.internal.arithmetic;

import java.util.function.Consumer;

/**
 * Other coordinates of a group, in which a doubling is cheaper. Each step works in place. The
 * identity comes back with all coordinates zero, and no other element does.
 */
public record Detour<E>(Consumer<E> enter, Consumer<E> twice, Consumer<E> leave) {
  /** A shorter run of doublings does not repay the change of coordinates. */
  public static final int SHORTEST = 8;
}
