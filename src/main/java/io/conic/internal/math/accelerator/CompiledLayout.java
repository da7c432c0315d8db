package io.conic.internal.math.accelerator;

import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.Masks;
import io.conic.internal.math.field.Fields;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A group whose law runs on a machine. */
public final class CompiledLayout<V> implements Layout<V, double[]>, GroupLaw<double[]> {
  private static final double[] NOTHING = {};

  private final Machine machine;
  private final Supplier<V> newValue;
  private final Function<V, List<long[]>> parts;
  private final Function<Fields, GroupLaw<V>> laws;
  private final double[] identity;
  private final Machine.Routine add;
  private final Machine.Routine twice;
  private final Supplier<Machine.Routine> negate;
  private final Supplier<Machine.Routine> endomorphism;

  private final int shortestRun;
  private final Supplier<Machine.Routine> withinRun;
  private final Supplier<Machine.Routine> endRun;

  /**
   * Where a cheap negative exists, it changes the signs of some values. This is the negative of all
   * ones.
   */
  private final Supplier<double[]> signs = new Lazy<>(this::signs);

  private interface Operation<V> {
    void apply(GroupLaw<V> law, V a, V b);
  }

  /**
   * Compiles the law.
   *
   * @param laws gives the law over any copy of the curve's fields
   * @param parts lists the field elements of which a value consists
   */
  public CompiledLayout(
      Machine machine,
      Fields fields,
      Function<Fields, GroupLaw<V>> laws,
      Function<V, List<long[]>> parts) {
    this.machine = machine;
    this.laws = laws;
    this.parts = parts;
    newValue = laws.apply(fields)::identity;
    identity = load(newValue.get());
    add = compile(2, (law, a, b) -> law.add(a, a, b));
    twice = compile(1, (law, a, b) -> law.twice(a, a));
    shortestRun = laws.apply(fields).shortestRun();
    // Not every law has a formula for these, and nothing asks for one that it lacks.
    withinRun = new Lazy<>(() -> compile(1, (law, a, b) -> law.twiceWithinRun(a)));
    endRun = new Lazy<>(() -> compile(1, (law, a, b) -> law.endRun(a)));
    negate = new Lazy<>(() -> compile(1, (law, a, b) -> law.negate(a, a)));
    endomorphism = new Lazy<>(() -> compile(1, (law, a, b) -> law.endomorphism(a, a)));
  }

  /** Returns the choice between a group's plain layout and its compiled one. */
  public static <V> Choice<Layout<V, ?>> choice(
      Accelerator accelerator,
      Fields fields,
      Function<Fields, GroupLaw<V>> laws,
      Function<V, List<long[]>> parts) {
    return accelerator.<Layout<V, ?>>choice(
        Layout.plain(() -> laws.apply(fields)),
        machine -> new CompiledLayout<>(machine, fields, laws, parts),
        new LawTrial<>(fields.fp(), new Lazy<>(() -> laws.apply(fields)), parts));
  }

  private Machine.Routine compile(int operands, Operation<V> operation) {
    List<long[]> template = parts.apply(newValue.get());
    return machine.compile(
        Lists.flatten(Collections.nCopies(operands, template)),
        (fields, inputs) -> {
          List<V> values = List.of(newValue.get(), newValue.get());
          List<long[]> places = Lists.flatten(Lists.map(values, parts));
          for (int i = 0; i < inputs.size(); i++) {
            fields.fp().set(places.get(i), inputs.get(i));
          }
          operation.apply(laws.apply(fields), values.get(0), values.get(1));
          return parts.apply(values.get(0));
        });
  }

  @Override
  public GroupLaw<double[]> law() {
    return this;
  }

  @Override
  public Optional<Layout<V, double[]>> inLanes() {
    return Optional.of(this);
  }

  @Override
  public double[] load(V value) {
    return machine.load(parts.apply(value));
  }

  @Override
  public V store(double[] element) {
    V value = newValue.get();
    machine.store(element, parts.apply(value));
    return value;
  }

  @Override
  public double[] identity() {
    return identity.clone();
  }

  @Override
  public void add(double[] r, double[] a, double[] b) {
    add.run(r, a, b);
  }

  @Override
  public void twice(double[] r, double[] a) {
    twice.run(r, a, NOTHING);
  }

  @Override
  public void doublings(double[] r, int count) {
    if (count < shortestRun) {
      twice.repeat(r, count);
    } else {
      withinRun.get().repeat(r, count - 1);
      endRun.get().repeat(r, 1);
    }
  }

  @Override
  public void negate(double[] r, double[] a) {
    negate.get().run(r, a, NOTHING);
  }

  @Override
  public void negateIf(long mask, double[] r, double[] spare) {
    double[] sign = signs.get();
    double take = oneIf(mask);
    double keep = 1 - take;
    for (int i = 0; i < r.length; i++) {
      // In this form, one product is by zero whichever is taken.
      r[i] = keep * r[i] + take * (sign[i] * r[i]);
    }
  }

  private double[] signs() {
    double[] ones = identity();
    Arrays.fill(ones, 1);
    negate(ones, ones);
    return ones;
  }

  @Override
  public void endomorphism(double[] r, double[] a) {
    endomorphism.get().run(r, a, NOTHING);
  }

  /** Products by zero and by one are exact, and take the same time. */
  @Override
  public void copyIf(long mask, double[] r, double[] a) {
    double take = oneIf(mask);
    double keep = 1 - take;
    for (int i = 0; i < r.length; i++) {
      r[i] = keep * r[i] + take * a[i];
    }
  }

  /**
   * Takes a multiple of four entries, and so many in each pass over r. Each index meets as many
   * zeros.
   */
  @Override
  public void select(double[] r, List<double[]> table, long index) {
    set(r, table.get(0));
    for (int entry = 0; entry < table.size(); entry += 4) {
      double[] a = table.get(entry);
      double[] b = table.get(entry + 1);
      double[] c = table.get(entry + 2);
      double[] d = table.get(entry + 3);
      double takeA = oneIf(Masks.isZero(index - entry));
      double takeB = oneIf(Masks.isZero(index - entry - 1));
      double takeC = oneIf(Masks.isZero(index - entry - 2));
      double takeD = oneIf(Masks.isZero(index - entry - 3));
      double keep = 1 - takeA - takeB - takeC - takeD;
      for (int i = 0; i < r.length; i++) {
        r[i] = keep * r[i] + ((takeA * a[i] + takeB * b[i]) + (takeC * c[i] + takeD * d[i]));
      }
    }
  }

  private static double oneIf(long mask) {
    return (double) (mask & 1);
  }

  @Override
  public void set(double[] r, double[] a) {
    System.arraycopy(a, 0, r, 0, r.length);
  }
}
