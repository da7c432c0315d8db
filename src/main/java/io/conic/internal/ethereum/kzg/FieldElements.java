package io.conic.internal.ethereum.kzg;

import io.conic.internal.ethereum.Input;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The field elements of a blob or of cells, and what linear maps make of them.
 *
 * <p>A field stores x as x R, for Montgomery's radix R. This class takes the bytes of x as the
 * stored form of x/R, which saves a product for each element that it reads or writes. A linear map
 * carries that factor through, and whatever leaves this class has it removed.
 */
final class FieldElements {
  private final PrimeField f;
  private final List<long[]> overRadix;

  private FieldElements(PrimeField f, List<long[]> overRadix) {
    this.f = f;
    this.overRadix = overRadix;
  }

  /** blob_to_polynomial. */
  static FieldElements ofBlob(PrimeField f, String name, byte[] blob) {
    return new FieldElements(f, read(f, name, Input.ofLength(name, blob, Sizes.BYTES_PER_BLOB)));
  }

  /** cell_to_coset_evals, for the cells at some places of a list whose lengths are checked. */
  static FieldElements ofCells(PrimeField f, List<byte[]> cells, List<Integer> places) {
    return new FieldElements(
        f, Lists.flatten(Lists.map(places, i -> read(f, "cell " + i, cells.get(i)))));
  }

  private static List<long[]> read(PrimeField f, String name, byte[] bytes) {
    List<long[]> elements = new ArrayList<>(bytes.length / Sizes.BYTES_PER_FIELD_ELEMENT);
    return Input.named(
        () -> name + ", element " + elements.size(),
        () -> {
          for (int at = 0; at < bytes.length; at += Sizes.BYTES_PER_FIELD_ELEMENT) {
            elements.add(f.readOverRadix(bytes, at));
          }
          return elements;
        });
  }

  /**
   * Applies a map that must be linear. If that overwrites its input, this list is of no more use.
   */
  FieldElements map(UnaryOperator<List<long[]>> linear) {
    return new FieldElements(f, linear.apply(overRadix));
  }

  List<long[]> values() {
    return times(f.one());
  }

  /** Returns the values, each times a weight. */
  List<long[]> times(long[] weight) {
    long[] factor = f.timesRadix(weight);
    return Lists.map(overRadix, element -> f.product(element, factor));
  }

  /** coset_evals_to_cell, for each cell's worth of them. Afterwards this list is of no more use. */
  List<byte[]> toCells() {
    return Lists.map(
        Lists.chunks(overRadix, Sizes.FIELD_ELEMENTS_PER_CELL),
        cell -> {
          byte[] bytes = new byte[Sizes.BYTES_PER_CELL];
          for (int i = 0; i < cell.size(); i++) {
            f.writeTimesRadix(cell.get(i), bytes, i * Sizes.BYTES_PER_FIELD_ELEMENT);
          }
          return bytes;
        });
  }
}
