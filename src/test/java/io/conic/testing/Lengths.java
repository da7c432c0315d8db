package io.conic.testing;

import java.util.List;
import java.util.stream.IntStream;

/** Lengths of lists on both sides of each size of block, and of each number raised side by side. */
public final class Lengths {
  public static final List<Integer> AROUND_EDGES =
      List.of(0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 63, 64, 65);

  private Lengths() {}

  /** Sets of bad places that between them cover every place: one at a time in a short list. */
  public static List<List<Integer>> badPlaces(int length) {
    int stride = length <= 9 ? length : 5;
    return IntStream.range(0, stride)
        .mapToObj(
            first -> IntStream.range(0, length).filter(i -> i % stride == first).boxed().toList())
        .toList();
  }
}
