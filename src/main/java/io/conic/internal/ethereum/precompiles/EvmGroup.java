package io.conic.internal.ethereum.precompiles;

import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The operations within one group. A list is checked from its cheapest test to its dearest, each on
 * all items, and only then is anything computed.
 */
record EvmGroup(EvmPoints points, Supplier<PointHash> hash) {
  private static final int SCALAR = 32;

  /** Adds any two points of the curve. */
  byte[] add(byte[] input) {
    Items two = Items.exactly(2, input, points.length());
    return points.write(points.group().affineSum(column(two, 0, i -> "point " + i)));
  }

  byte[] sumOfMultiples(byte[] input) {
    Items items = Items.oneOrMore(input, points.length() + SCALAR);
    List<Point> terms = column(items, 0, i -> "point " + i);
    requireMembers(terms, i -> "point " + i);
    List<BigInteger> scalars =
        items.column(
            points.length(),
            (i, at) -> new BigInteger(1, Arrays.copyOfRange(input, at, at + SCALAR)));
    return points.write(PublicSum.of(points.group(), terms, scalars));
  }

  /** RFC 9380's map_to_curve, and then its clear_cofactor. */
  byte[] map(byte[] input) {
    long[] u =
        points.element(
            Items.exactly(1, input, points.elementLength()).input(), 0, () -> "the field element");
    return points.write(hash.get().clearCofactors().apply(hash.get().map().map(List.of(u))).get(0));
  }

  /** Reads the point of the curve at one offset of each item. */
  List<Point> column(Items items, int offset, IntFunction<String> names) {
    return items.column(offset, (i, at) -> points.read(items.input(), at, () -> names.apply(i)));
  }

  /** The subgroup check. */
  void requireMembers(List<Point> all, IntFunction<String> names) {
    for (List<Integer> block : Lists.chunks(Lists.indices(all.size()), Workers.BLOCK)) {
      Checked.flaws(points.group().members(Lists.map(block, i -> Checked.of(all.get(i)))))
          .forEach(
              (i, flaw) -> {
                throw new Refusal(() -> names.apply(block.get(i)), flaw);
              });
    }
  }
}
