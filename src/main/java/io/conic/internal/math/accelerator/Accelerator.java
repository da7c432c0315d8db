package io.conic.internal.math.accelerator;

import io.conic.internal.math.field.PrimeField;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Decides, for one curve, which long computations run on a {@link Machine}. */
public interface Accelerator {
  /** Leaves everything scalar. */
  Accelerator NONE =
      new Accelerator() {
        @Override
        public <T> Choice<T> choice(T scalar, Function<Machine, T> compiled, Trial<T> trial) {
          return items -> scalar;
        }
      };

  /** Work on public values, by which two back ends are compared. */
  interface Trial<T> {
    /** Does what is not to be timed, and returns a short and typical piece of work. */
    Runnable on(T backEnd);

    /** Runs every formula, and returns what both back ends must agree on. */
    byte[] bytes(T backEnd);

    /** Returns elements of the same sizes, which are arbitrary but the same every time. */
    static List<long[]> arbitrary(PrimeField fp, List<long[]> templates) {
      long[] next = fp.inverse(fp.valueOf(Long.MAX_VALUE));
      List<long[]> elements = Lists.map(templates, template -> new long[template.length]);
      for (long[] element : elements) {
        for (int at = 0; at < element.length; at += next.length) {
          next = fp.sum(fp.squared(next), fp.one());
          System.arraycopy(next, 0, element, at, next.length);
        }
      }
      return elements;
    }

    /** Encodes elements of any of a curve's fields. */
    static byte[] encode(PrimeField fp, List<long[]> elements) {
      List<byte[]> bytes = new ArrayList<>();
      for (long[] element : elements) {
        for (int i = 0; i < element.length / fp.zero().length; i++) {
          bytes.add(fp.encode(fp.coefficient(element, i)));
        }
      }
      return Bytes.join(bytes);
    }
  }

  /**
   * Returns the choice that a computation asks before it starts, telling how many items it has.
   *
   * @param compiled called once at most
   */
  <T> Choice<T> choice(T scalar, Function<Machine, T> compiled, Trial<T> trial);
}
