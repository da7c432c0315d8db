package io.conic.internal.facade.ethereum;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.curves.sextic.WeierstrassGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PointHash;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.math.pairing.Pairing;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The operations of one curve's precompiles. A list is checked from its cheapest test to its
 * dearest, each on all items, and only then is anything computed.
 */
public final class Precompiles {
  /** Of a scalar, and of a pairing check's answer. */
  private static final int WORD = 32;

  private static final int LONGEST_INPUT = 64 << 20;

  private final BilinearGroup groups;
  private final EvmPoints g1;
  private final EvmPoints g2;

  /** Takes the two parameters of {@link EvmPoints}. */
  public Precompiles(String curve, int width, boolean realFirst) {
    groups = NamedCurve.of(curve).groups();
    g1 = new EvmPoints((WeierstrassGroup) groups.curve().g1(), width, realFirst);
    g2 = new EvmPoints((WeierstrassGroup) groups.curve().g2(), width, realFirst);
  }

  public Side g1() {
    return new Side(g1, groups.curve().hashToG1());
  }

  public Side g2() {
    return new Side(g2, groups.curve().hashToG2().orElseThrow());
  }

  /** The operations within one group. */
  public static final class Side {
    private final EvmPoints points;
    private final Supplier<PointHash> hash;

    private Side(EvmPoints points, Supplier<PointHash> hash) {
      this.points = points;
      this.hash = hash;
    }

    /** Adds any two points of the curve. */
    public byte[] add(byte[] input) {
      Input.ofLength("the input", input, 2 * points.length());
      List<Point> two = column(points, input, 0, points.length(), i -> "point " + i);
      return points.write(points.group().affineSum(two));
    }

    public byte[] sumOfMultiples(byte[] input) {
      int size = points.length() + WORD;
      requireItems(input, size, false);
      IntFunction<String> names = i -> "point " + i;
      List<Point> terms = members(points, column(points, input, 0, size, names), names);
      List<BigInteger> scalars =
          Lists.map(
              Lists.indices(terms.size()),
              i ->
                  new BigInteger(
                      1, Arrays.copyOfRange(input, (i + 1) * size - WORD, (i + 1) * size)));
      return points.write(PublicSum.of(points.group(), terms, scalars));
    }

    /** Maps a field element to the curve, and clears the cofactor. */
    public byte[] map(byte[] input) {
      Input.ofLength("the input", input, points.elementLength());
      long[] u = Input.named(() -> "the field element", () -> points.element(input, 0));
      return points.write(
          hash.get().clearCofactors().apply(hash.get().map().map(List.of(u))).get(0));
    }
  }

  public byte[] pairingCheck(byte[] input, boolean mayBeEmpty) {
    int size = g1.length() + g2.length();
    requireItems(input, size, mayBeEmpty);
    IntFunction<String> inG1 = i -> "the point of G1 in pair " + i;
    IntFunction<String> inG2 = i -> "the point of G2 in pair " + i;
    List<Point> ps = column(g1, input, 0, size, inG1);
    List<Point> qs = column(g2, input, g1.length(), size, inG2);
    members(g1, ps, inG1);
    members(g2, qs, inG2);
    Pairing.Product product = groups.pair().product();
    for (int i = 0; i < ps.size(); i++) {
      product.times(ps.get(i), qs.get(i));
    }
    byte[] output = new byte[WORD];
    output[WORD - 1] = (byte) (product.isOne() ? 1 : 0);
    return output;
  }

  private static void requireItems(byte[] input, int size, boolean mayBeEmpty) {
    int length = Input.present("the input", input).length;
    if (length > LONGEST_INPUT) {
      throw new IllegalArgumentException(
          "the input is too long: the limit is 64 MiB, and it has " + length + " bytes");
    }
    if (length % size != 0 || (length == 0 && !mayBeEmpty)) {
      throw new IllegalArgumentException(
          "wrong length of the input: expected a "
              + (mayBeEmpty ? "" : "positive ")
              + "multiple of "
              + size
              + " bytes, found "
              + length);
    }
  }

  /** Reads the point at one offset of each item. */
  private static List<Point> column(
      EvmPoints points, byte[] input, int offset, int size, IntFunction<String> names) {
    return Lists.map(
        Lists.indices(input.length / size),
        i -> Input.named(() -> names.apply(i), () -> points.read(input, i * size + offset)));
  }

  private static List<Point> members(EvmPoints points, List<Point> all, IntFunction<String> names) {
    return Input.inBlocks(
        all, names, some -> points.group().members(Lists.map(some, Checked::of)), Workers.NONE);
  }
}
