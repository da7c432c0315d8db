package io.conic.internal.ethereum.precompiles;

import io.conic.internal.ethereum.Input;
import io.conic.internal.support.Lists;
import java.util.List;
import java.util.function.BiFunction;

/** An input that is a list of items of one size. */
record Items(byte[] input, int size) {
  private static final int LONGEST_INPUT = 64 << 20;

  static Items anyNumber(byte[] input, int size) {
    return of(input, size, 0);
  }

  static Items oneOrMore(byte[] input, int size) {
    return of(input, size, 1);
  }

  static Items exactly(int count, byte[] input, int size) {
    int length = Input.present("the input", input).length;
    if (length != count * size) {
      throw new Refusal(
          "wrong length of the input: expected " + count * size + " bytes, found " + length);
    }
    return new Items(input, size);
  }

  private static Items of(byte[] input, int size, int fewest) {
    int length = Input.present("the input", input).length;
    if (length > LONGEST_INPUT) {
      throw new Refusal(
          "the input is too long: the limit is 64 MiB, and it has " + length + " bytes");
    }
    if (length % size != 0 || length < fewest * size) {
      throw new Refusal(
          "wrong length of the input: expected a "
              + (fewest > 0 ? "positive " : "")
              + "multiple of "
              + size
              + " bytes, found "
              + length);
    }
    return new Items(input, size);
  }

  /** Reads what each item has at an offset. The reader takes the item's number and that place. */
  <T> List<T> column(int offset, BiFunction<Integer, Integer, T> reader) {
    return Lists.map(Lists.indices(input.length / size), i -> reader.apply(i, i * size + offset));
  }
}
