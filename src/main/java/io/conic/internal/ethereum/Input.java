package io.conic.internal.ethereum;

import io.conic.internal.math.group.Point;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The checks that all of Ethereum's calls share. Even null is refused as any other bad input is.
 */
public final class Input {
  private Input() {}

  public static <T> T present(String name, @Nullable T value) {
    if (value == null) {
      throw new IllegalArgumentException(name + " is null");
    }
    return value;
  }

  public static byte[] ofLength(String name, byte @Nullable [] bytes, int length) {
    byte[] known = present(name, bytes);
    if (known.length != length) {
      throw new IllegalArgumentException(
          "wrong length of " + name + ": expected " + length + " bytes, found " + known.length);
    }
    return known;
  }

  public static Workers workers(@Nullable Executor executor) {
    return Workers.of(present("the executor", executor));
  }

  /** Takes a step whose refusal lacks the item's name. */
  public static <T> T named(Supplier<String> name, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name.get() + ": " + e.getMessage(), e);
    }
  }

  /** Checks a list in blocks, and stops at the first block with a bad item, which it names. */
  public static <A> List<Point> inBlocks(
      List<A> items,
      IntFunction<String> names,
      Function<List<A>, List<Checked<Point>>> check,
      Workers workers) {
    return Lists.flatten(
        workers.mapBlocks(
            Lists.indices(items.size()),
            block ->
                Lists.zip(
                    block,
                    check.apply(Lists.map(block, items::get)),
                    (i, point) -> named(() -> names.apply(i), point::get))));
  }
}
