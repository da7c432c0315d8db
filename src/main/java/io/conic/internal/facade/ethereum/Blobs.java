package io.conic.internal.facade.ethereum;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.scheme.kzg.Cells;
import io.conic.internal.scheme.kzg.Domain;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Ethereum's sizes for KZG, and the bytes of its elements, points, blobs and cells. */
public final class Blobs {
  public static final int ELEMENT = 32;
  public static final int POINT = 48;
  static final int ELEMENTS = 4096;
  static final int CELL_ELEMENTS = 64;
  static final int CELLS = 128;
  static final int BLOB = ELEMENTS * ELEMENT;
  static final int CELL = CELL_ELEMENTS * ELEMENT;
  private static final int LONGEST_BATCH = 1 << 20;
  private static final int PRIMITIVE_ROOT = 7;
  private static final Supplier<Blobs> INSTANCE = new Lazy<>(Blobs::new);

  final BilinearGroup groups = NamedCurve.of("BLS12-381").groups();
  final CurveGroup g1 = groups.curve().g1();
  final CurveGroup g2 = groups.curve().g2();
  final PrimeField f = groups.curve().scalars();
  final long[] radix = f.valueOf(f.radix());
  final Domain domain = new Domain(f, f.valueOf(PRIMITIVE_ROOT), CELLS * CELL_ELEMENTS);
  final Cells cells = new Cells(domain, CELLS, CELL_ELEMENTS, f.valueOf(PRIMITIVE_ROOT));

  private Blobs() {}

  public static Blobs get() {
    return INSTANCE.get();
  }

  long[] element(String name, byte[] bytes) {
    Input.ofLength(name, bytes, ELEMENT);
    return Input.named(() -> name, () -> f.read(bytes, 0));
  }

  List<long[]> elements(String name, byte[] bytes, int count) {
    List<long[]> elements = overRadix(name, bytes, count);
    elements.forEach(element -> f.multiply(element, element, radix));
    return elements;
  }

  /** Returns the elements over R, as {@link PrimeField#readOverRadix} does. */
  List<long[]> overRadix(String name, byte[] bytes, int count) {
    Input.ofLength(name, bytes, count * ELEMENT);
    List<long[]> elements = new ArrayList<>(count);
    return Input.named(
        () -> name + ", element " + elements.size(),
        () -> {
          while (elements.size() < count) {
            elements.add(f.readOverRadix(bytes, elements.size() * ELEMENT));
          }
          return elements;
        });
  }

  /** Returns values over R as cells, and overwrites them. */
  List<byte[]> encodeTimesRadix(List<long[]> values) {
    return Lists.map(
        Lists.chunks(values, CELL_ELEMENTS),
        cell -> {
          byte[] bytes = new byte[CELL];
          for (int i = 0; i < CELL_ELEMENTS; i++) {
            f.writeTimesRadix(cell.get(i), bytes, i * ELEMENT);
          }
          return bytes;
        });
  }

  /** Decodes points of G1 with every check. The identity is one of them. */
  List<Point> points(List<byte[]> encodings, IntFunction<String> names, Workers workers) {
    return Input.inBlocks(encodings, names, g1::decodeEach, workers);
  }

  /** Returns a copy of a batch's list, whose items have one length. */
  static List<byte[]> batch(String item, List<byte[]> list, int count, int length) {
    List<byte[]> copy = sized(item + "s", list, count);
    for (int i = 0; i < count; i++) {
      Input.ofLength(item + " " + i, copy.get(i), length);
    }
    return copy;
  }

  static List<Integer> cellIndices(List<Long> list, int count) {
    List<Long> copy = sized("cell indices", list, count);
    return Lists.map(
        Lists.indices(count),
        i -> {
          long index = Input.present("cell index " + i, copy.get(i));
          if (index < 0 || index >= CELLS) {
            throw new IllegalArgumentException(
                "cell index "
                    + i
                    + " is out of range: it is "
                    + index
                    + ", and the last is "
                    + (CELLS - 1));
          }
          return (int) index;
        });
  }

  /** Returns the number of a batch's items, from the list that leads it. */
  static int count(String name, List<?> list) {
    int count = Input.present("the list of " + name, list).size();
    if (count > LONGEST_BATCH) {
      throw new IllegalArgumentException(
          "too many " + name + ": the limit is " + LONGEST_BATCH + ", and there are " + count);
    }
    return count;
  }

  private static <T> List<T> sized(String name, List<T> list, int count) {
    if (count(name, list) != count) {
      throw new IllegalArgumentException(
          "the lists differ in length: expected " + count + " " + name + ", found " + list.size());
    }
    return new ArrayList<>(list);
  }
}
