package io.conic.internal.ethereum.kzg;

import io.conic.internal.ethereum.Input;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.List;

/** The checks on the lists of one call, which must all have so many items. Each returns a copy. */
record Batch(int count) {
  private static final int LONGEST = 1 << 20;

  /** Takes the list that leads the others. */
  static Batch of(String name, List<?> list) {
    int count = Input.present("the list of " + name, list).size();
    if (count > LONGEST) {
      throw new IllegalArgumentException(
          "too many " + name + ": the limit is " + LONGEST + ", and there are " + count);
    }
    return new Batch(count);
  }

  List<byte[]> items(String item, List<byte[]> list, int length) {
    List<byte[]> copy = copy(item + "s", list);
    for (int i = 0; i < count; i++) {
      Input.ofLength(item + " " + i, copy.get(i), length);
    }
    return copy;
  }

  List<Integer> cellIndices(List<Long> list) {
    List<Long> copy = copy("cell indices", list);
    return Lists.map(
        Lists.indices(count),
        i -> {
          long index = Input.present("cell index " + i, copy.get(i));
          if (index < 0 || index >= Sizes.CELLS_PER_EXT_BLOB) {
            throw new IllegalArgumentException(
                "cell index "
                    + i
                    + " is out of range: it is "
                    + index
                    + ", and the last is "
                    + (Sizes.CELLS_PER_EXT_BLOB - 1));
          }
          return (int) index;
        });
  }

  private <T> List<T> copy(String name, List<T> list) {
    if (of(name, list).count != count) {
      throw new IllegalArgumentException(
          "the lists differ in length: expected " + count + " " + name + ", found " + list.size());
    }
    return new ArrayList<>(list);
  }
}
