package io.conic.internal.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One item of a list after some checks: its value, or why it was refused. */
public final class Checked<T> {
  private static final int MOST_NAMED = 16;

  private final @Nullable T value;
  private final String flaw;

  private Checked(@Nullable T value, String flaw) {
    this.value = value;
    this.flaw = flaw;
  }

  public static <T> Checked<T> of(T value) {
    return new Checked<>(value, "");
  }

  public static <T> Checked<T> refused(String flaw) {
    return new Checked<>(null, flaw);
  }

  /** Gives the valid items together to a further check, and keeps the others in their places. */
  public static <A, R> List<Checked<R>> together(
      List<Checked<A>> items, Function<List<A>, List<Checked<R>>> check) {
    List<A> valid = new ArrayList<>();
    for (Checked<A> item : items) {
      if (item.isValid()) {
        valid.add(item.get());
      }
    }
    Iterator<Checked<R>> results =
        valid.isEmpty() ? Collections.emptyIterator() : check.apply(valid).iterator();
    return Lists.map(items, item -> item.isValid() ? results.next() : refused(item.flaw));
  }

  /** Refuses the valid items for which a test of them all says false. */
  public static <T> List<Checked<T>> filter(
      List<Checked<T>> items, Function<List<T>, List<Boolean>> test, String flaw) {
    return together(
        items,
        valid -> Lists.zip(valid, test.apply(valid), (a, good) -> good ? of(a) : refused(flaw)));
  }

  /** Takes a step that refuses by throwing {@link IllegalArgumentException}. */
  public <R> Checked<R> then(Function<T, R> step) {
    T known = value;
    try {
      return known == null ? refused(flaw) : of(step.apply(known));
    } catch (IllegalArgumentException e) {
      return refused(String.valueOf(e.getMessage()));
    }
  }

  /** Puts words before the flaw, if there is one. */
  public Checked<T> within(String context) {
    return isValid() ? this : refused(context + ": " + flaw);
  }

  /** Returns the flaws by the places of their items. */
  public static <T> SortedMap<Integer, String> flaws(List<Checked<T>> items) {
    SortedMap<Integer, String> flaws = new TreeMap<>();
    for (int i = 0; i < items.size(); i++) {
      if (!items.get(i).isValid()) {
        flaws.put(i, items.get(i).flaw);
      }
    }
    return flaws;
  }

  /** Names the first flaws in full, and counts the others. */
  public static String describe(String noun, SortedMap<Integer, String> flaws) {
    return flaws.entrySet().stream()
        .limit(MOST_NAMED)
        .map(flaw -> noun + " " + flaw.getKey() + " is " + flaw.getValue())
        .collect(
            Collectors.joining(
                "; ",
                "",
                flaws.size() > MOST_NAMED ? "; and " + (flaws.size() - MOST_NAMED) + " more" : ""));
  }

  public boolean isValid() {
    return value != null;
  }

  public String flaw() {
    return flaw;
  }

  /**
   * Returns the value.
   *
   * @throws IllegalArgumentException naming the flaw
   */
  public T get() {
    if (value == null) {
      throw new IllegalArgumentException(flaw);
    }
    return value;
  }
}
