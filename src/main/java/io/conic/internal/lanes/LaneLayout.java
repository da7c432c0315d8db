package io.conic.internal.lanes;

import io.conic.internal.arithmetic.Detour;
import io.conic.internal.arithmetic.GroupLaw;
import io.conic.internal.arithmetic.Layout;
import io.conic.internal.arithmetic.Masks;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A group whose law runs in lanes, as programs recorded from its scalar law. */
public final class LaneLayout<V> implements Layout<V, long[]>, GroupLaw<long[]> {
  private final Packing packing;
  private final Supplier<V> newValue;
  private final Function<V, List<long[]>> parts;
  private final long[] identity;
  private final int residues;
  private final Supplier<Program> add;
  private final Supplier<Program> twice;
  private final Supplier<Program> negate;
  private final Supplier<Program> endomorphism;

  /** The three steps of the law's detour, or none. */
  private final List<Supplier<Program>> detour;

  /**
   * Prepares the programs.
   *
   * @param newIdentity makes the neutral element
   * @param traced gives the law over recording fields
   * @param parts lists the field elements of which a value consists
   */
  public LaneLayout(
      Packing packing,
      Supplier<V> newIdentity,
      Function<Trace, GroupLaw<V>> traced,
      Function<V, List<long[]>> parts) {
    this.packing = packing;
    this.newValue = newIdentity;
    this.parts = parts;
    identity = packing.packAlike(parts.apply(newIdentity.get()));
    residues = packing.residues(parts.apply(newIdentity.get()));
    add = program(traced, 0, (law, v) -> law.add(v.get(0), v.get(1), v.get(2)));
    twice = program(traced, 0, (law, v) -> law.twice(v.get(0), v.get(1)));
    negate = program(traced, 0, (law, v) -> law.negate(v.get(0), v.get(1)));
    endomorphism = program(traced, 0, (law, v) -> law.endomorphism(v.get(0), v.get(1)));
    detour =
        traced.apply(packing.trace()).detour().isEmpty()
            ? List.of()
            : List.of(
                step(traced, Detour::enter),
                step(traced, Detour::twice),
                step(traced, Detour::leave));
  }

  private Supplier<Program> step(
      Function<Trace, GroupLaw<V>> traced, Function<Detour<V>, Consumer<V>> step) {
    return program(traced, 1, (law, v) -> step.apply(law.detour().orElseThrow()).accept(v.get(1)));
  }

  /** The operation reads values 1 and 2, and leaves its result in the one that is named. */
  private Supplier<Program> program(
      Function<Trace, GroupLaw<V>> traced, int result, BiConsumer<GroupLaw<V>, List<V>> operation) {
    return packing.program(
        trace -> {
          List<V> values = Stream.generate(newValue).limit(3).toList();
          trace.read(1, parts.apply(values.get(1)));
          trace.read(2, parts.apply(values.get(2)));
          operation.accept(traced.apply(trace), values);
          trace.write(0, parts.apply(values.get(result)));
        });
  }

  @Override
  public GroupLaw<long[]> law() {
    return this;
  }

  @Override
  public int items() {
    return packing.items();
  }

  @Override
  public long[] load(List<V> values) {
    return packing.pack(values.stream().map(parts).toList());
  }

  @Override
  public V store(long[] packed, int item) {
    V value = newValue.get();
    packing.unpack(packed, item, parts.apply(value));
    return value;
  }

  @Override
  public void copyItem(GroupLaw<long[]> law, long[] to, int toItem, long[] from, int fromItem) {
    packing.copyItem(to, toItem, from, fromItem);
  }

  @Override
  public long[] identity() {
    return identity.clone();
  }

  @Override
  public void add(long[] r, long[] a, long[] b) {
    add.get().run(r, a, b);
  }

  @Override
  public void twice(long[] r, long[] a) {
    twice.get().run(r, a);
  }

  @Override
  public void doublings(long[] r, int count) {
    if (detour.isEmpty() || count < Detour.SHORTEST) {
      twice.get().repeat(r, count);
    } else {
      detour.get(0).get().run(r, r);
      detour.get(1).get().repeat(r, count);
      detour.get(2).get().run(r, r);
      packing.replaceZeros(r, residues, identity);
    }
  }

  @Override
  public void negate(long[] r, long[] a) {
    negate.get().run(r, a);
  }

  @Override
  public void endomorphism(long[] r, long[] a) {
    endomorphism.get().run(r, a);
  }

  @Override
  public void copyIf(long mask, long[] r, long[] a) {
    Masks.copyIf(mask, r, a);
  }
}
