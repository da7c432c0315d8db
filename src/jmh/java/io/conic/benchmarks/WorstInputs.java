package io.conic.benchmarks;

import io.conic.ethereum.Precompile;
import io.conic.ethereum.Words;
import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Lists;
import io.conic.pairing.CurvePoint;
import io.conic.pairing.PairingCurve;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Lists that an attacker might choose, against random ones of the same length and so the same gas.
 */
public final class WorstInputs {
  private static final int SCALAR = 32;

  /** A list's items, to be changed in place. Each begins with a point. */
  private record Items(Precompile call, List<byte[]> all) {
    int point() {
      return call.name().contains("PAIRING") ? all.get(0).length / 3 : all.get(0).length - SCALAR;
    }

    void setPoint(int item, byte[] bytes) {
      System.arraycopy(bytes, 0, all.get(item), 0, point());
    }

    void setScalars(IntFunction<BigInteger> scalar) {
      for (int i = 0; i < all.size() && !call.name().contains("PAIRING"); i++) {
        System.arraycopy(Words.number(SCALAR, scalar.apply(i)), 0, all.get(i), point(), SCALAR);
      }
    }

    PairingCurve curve() {
      return PairingCurve.named(call.name().startsWith("BN") ? Suite.BN254 : Suite.BLS12);
    }

    CurvePoint<?> generator() {
      return call == Precompile.G2_MSM ? curve().g2().generator() : curve().g1().generator();
    }
  }

  private record Case(String row, String shape, Runnable call) {}

  private WorstInputs() {}

  static String table() throws IOException, InterruptedException {
    return "| Slowest shape, against random input | Without the flag | The shape |"
        + " With the flag | The shape |\n"
        + "|---|--:|---|--:|---|\n"
        + Turns.onBothBackEnds(WorstInputs.class);
  }

  /** Prints each call's and length's highest ratio, and the shape that has it. */
  public static void main(String[] arguments) {
    List<List<Case>> rows = new ArrayList<>();
    for (Precompile call : List.of(Precompile.G1_MSM, Precompile.G2_MSM)) {
      IntStream.of(1, 16, 64).forEach(count -> rows.add(cases(call, count)));
    }
    rows.add(cases(Precompile.BN_MULTIPLY, 1));
    rows.add(cases(Precompile.PAIRING, 16));
    rows.add(cases(Precompile.BN_PAIRING, 16));
    List<Case> all = Lists.flatten(rows);
    long[] best = Turns.fastest(Lists.map(all, Case::call));
    for (List<Case> row : rows) {
      ToDoubleFunction<Case> ratio =
          shape -> (double) best[all.indexOf(shape)] / best[all.indexOf(row.get(0))];
      Case worst = Collections.max(row.subList(1, row.size()), Comparator.comparingDouble(ratio));
      System.out.println(
          worst.row + " | " + Tables.number(ratio.applyAsDouble(worst)) + " | " + worst.shape);
    }
  }

  /** The random list comes first. */
  private static List<Case> cases(Precompile call, int count) {
    byte[] random = call.input(Inputs.RANDOM, count);
    List<Case> cases = new ArrayList<>();
    shapes()
        .forEach(
            (name, change) -> {
              Items items = new Items(call, Bytes.cut(random, 0, random.length / count, count));
              change.accept(items);
              byte[] input = Bytes.join(items.all);
              if (cases.isEmpty() || !Arrays.equals(input, random)) {
                cases.add(new Case(call + " of " + count, name, () -> call.outcome(input)));
              }
            });
    return cases;
  }

  private static Map<String, Consumer<Items>> shapes() {
    Map<String, Consumer<Items>> shapes = new LinkedHashMap<>();
    shapes.put("random", items -> {});
    shapes.put(
        "one identity", items -> items.setPoint(items.all.size() - 1, new byte[items.point()]));
    shapes.put("equal items", items -> items.all.replaceAll(item -> items.all.get(0)));
    shapes.put(
        "opposite points",
        items ->
            Lists.indices(items.all.size())
                .forEach(
                    i ->
                        items.setPoint(
                            i,
                            Words.point(
                                i % 2 == 0 ? items.generator() : items.generator().negate()))));
    shapes.put(
        "largest scalars",
        items ->
            items.setScalars(i -> BigInteger.ONE.shiftLeft(8 * SCALAR).subtract(BigInteger.ONE)));
    shapes.put("densest scalars", items -> items.setScalars(i -> densest(items)));
    shapes.put(
        "a third of the scalars zero",
        items -> items.setScalars(i -> i % 3 == 1 ? BigInteger.ZERO : densest(items)));
    shapes.put(
        "last point off the curve",
        items -> items.all.get(items.all.size() - 1)[items.point() - 1] ^= 1);
    shapes.put(
        "last point of order 3",
        items -> {
          if (items.call == Precompile.G1_MSM || items.call == Precompile.PAIRING) {
            items.setPoint(items.all.size() - 1, Words.number(items.point(), BigInteger.TWO));
          }
        });
    return shapes;
  }

  /** Each of its digits in the endomorphism's eigenvalue has an addition in every window. */
  private static BigInteger densest(Items items) {
    Curve curve = NamedCurve.of(items.curve().name()).groups().curve();
    CurveGroup group = items.call == Precompile.G2_MSM ? curve.g2() : curve.g1();
    Endomorphism by = group.endomorphism().orElse(Endomorphism.none(items.curve().order()));
    int window = by.bits() > 120 ? 5 : 4;
    BigInteger scalar = BigInteger.ZERO;
    for (int part = 0; part < by.parts(); part++) {
      BigInteger digit = BigInteger.ZERO;
      while (digit.bitLength() + window < by.bits()) {
        digit =
            digit
                .shiftLeft(window)
                .add(BigInteger.valueOf(Inputs.RANDOM.nextInt(1 << window - 1) | 1));
      }
      scalar = scalar.multiply(by.eigenvalue()).add(digit);
    }
    return scalar;
  }
}
