package io.conic.internal.math.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Tables of small multiples. */
final class Multiples {
  private Multiples() {}

  /** Returns first, first + step, first + 2 step .... */
  static <E> List<E> progression(GroupLaw<E> law, E first, E step, int count) {
    List<E> table = new ArrayList<>(List.of(first));
    while (table.size() < count) {
      E next = law.identity();
      law.add(next, table.get(table.size() - 1), step);
      table.add(next);
    }
    return table;
  }

  /** Returns the table, its image under {@code map(result, operand)}, the image of that .... */
  static <E> List<List<E>> images(GroupLaw<E> law, List<E> table, BiConsumer<E, E> map, int count) {
    List<List<E>> tables = new ArrayList<>(List.of(table));
    while (tables.size() < count) {
      List<E> images = new ArrayList<>();
      for (E entry : tables.get(tables.size() - 1)) {
        E image = law.identity();
        map.accept(image, entry);
        images.add(image);
      }
      tables.add(images);
    }
    return tables;
  }
}
