package io.conic.internal.support;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Operations on the lists of items that are worked on together. */
public final class Lists {
  private Lists() {}

  /** Returns views of so many items each, and of the rest. */
  public static <T> List<List<T>> chunks(List<T> items, int size) {
    List<List<T>> chunks = new ArrayList<>();
    for (int from = 0; from < items.size(); from += size) {
      chunks.add(items.subList(from, Math.min(items.size(), from + size)));
    }
    return chunks;
  }

  /** Returns the items of all lists, in order. */
  @SafeVarargs
  public static <T> List<T> join(List<T>... lists) {
    List<T> all = new ArrayList<>();
    for (List<T> list : lists) {
      all.addAll(list);
    }
    return all;
  }

  /** Combines corresponding items of two lists of one length. */
  public static <A, B, R> List<R> zip(List<A> as, List<B> bs, BiFunction<A, B, R> combine) {
    List<R> results = new ArrayList<>(as.size());
    for (int i = 0; i < as.size(); i++) {
      results.add(combine.apply(as.get(i), bs.get(i)));
    }
    return results;
  }

  public static <A, R> List<R> map(Collection<? extends A> items, Function<? super A, R> function) {
    List<R> results = new ArrayList<>(items.size());
    for (A item : items) {
      results.add(function.apply(item));
    }
    return results;
  }

  public static <T> List<T> filter(List<T> items, Predicate<? super T> test) {
    List<T> passed = new ArrayList<>(items);
    passed.removeIf(item -> !test.test(item));
    return passed;
  }

  public static <T extends Comparable<? super T>> List<T> sorted(Collection<T> items) {
    List<T> sorted = new ArrayList<>(items);
    Collections.sort(sorted);
    return sorted;
  }

  /** Returns so many items, each made by its own call. */
  public static <T> List<T> generate(int count, Supplier<T> maker) {
    return map(indices(count), i -> maker.get());
  }

  /** Returns 0, 1 ... count - 1. */
  public static List<Integer> indices(int count) {
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        return Objects.checkIndex(index, count);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  public static <T> List<T> flatten(List<List<T>> lists) {
    List<T> all = new ArrayList<>();
    lists.forEach(all::addAll);
    return all;
  }
}
