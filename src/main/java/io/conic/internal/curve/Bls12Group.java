package io.conic.internal.curve;

import io.conic.internal.arithmetic.Checked;
import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Endomorphism;
import io.conic.internal.arithmetic.GroupLaw;
import io.conic.internal.arithmetic.Layout;
import io.conic.internal.arithmetic.Lists;
import io.conic.internal.field.ComplexField;
import io.conic.internal.field.Field;
import io.conic.internal.field.Fields;
import io.conic.internal.field.PrimeField;
import io.conic.internal.field.SquareRoot;
import io.conic.internal.lanes.Lanes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * G1 or G2 of BLS12-381, on y^2 = x^3 + b. With s the absolute value of the curve's parameter, each
 * has an endomorphism that multiplies the group, and no other point, by s^2 or s. The proofs are in
 * docs/curves.md.
 */
final class Bls12Group extends CurveGroup {
  /** The square roots whose non-square is the one that hashing uses. */
  final SquareRoot roots;

  private final BiConsumer<long[], long[]> timesThreeB;
  private final Digits seed;
  private final long[] endomorphismX;
  private final long[] endomorphismY;
  private final Endomorphism endomorphism;
  private final ZcashFormat format;
  private final Point generator;

  private Bls12Group(
      Parameters parameters,
      Fields fields,
      Lanes lanes,
      Field field,
      SquareRoot roots,
      BiConsumer<long[], long[]> timesThreeB) {
    super(parameters.name() + " G" + field.degree(), fields.scalars(), field, lanes);
    this.roots = roots;
    this.timesThreeB = timesThreeB;
    String key = "g" + field.degree();
    BigInteger s = parameters.number("seed");
    seed = Digits.binary(s);
    endomorphismX = parameters.element(field, key + ".endomorphism.x");
    endomorphismY = parameters.element(field, key + ".endomorphism.y");
    endomorphism = new Endomorphism(s.pow(2 / field.degree()), 2 * field.degree());
    format = new ZcashFormat(field, parameters.element(field, key + ".b"), roots);
    long[] x = parameters.element(field, key + ".x");
    generator = new Point(x, parameters.element(field, key + ".y"), field.one(), true);
  }

  /** Here b = 4. */
  static Bls12Group g1(Parameters parameters, Fields fields, Lanes lanes) {
    PrimeField f = fields.base();
    SquareRoot roots = SquareRoot.of(f, parameters.element(f, "g1.sswu.z"), lanes::powers);
    return new Bls12Group(parameters, fields, lanes, f, roots, (r, a) -> f.times(r, 12, a));
  }

  /** Here b = 4 (1 + u). */
  static Bls12Group g2(Parameters parameters, Fields fields, Lanes lanes) {
    ComplexField f = ComplexField.ofBls12();
    SquareRoot roots = SquareRoot.of(f, parameters.element(f, "g2.sswu.z"), lanes::powers);
    return new Bls12Group(parameters, fields, lanes, f, roots, f::multiplyByTwelveXi);
  }

  @Override
  GroupLaw<Point> law(Field f) {
    return new ProjectiveLaw(f, f.linearMap(timesThreeB), endomorphismX, endomorphismY);
  }

  @Override
  public Point generator() {
    return generator;
  }

  @Override
  public boolean isIdentity(Point a) {
    return field.isZero(a.z) != 0;
  }

  @Override
  public Point toAffine(Point a) {
    if (a.affine || isIdentity(a)) {
      return a;
    }
    long[] inverse = field.inverse(a.z);
    return new Point(field.product(a.x, inverse), field.product(a.y, inverse), field.one(), true);
  }

  @Override
  public int encodedLength() {
    return field.encodedLength();
  }

  @Override
  public byte[] encode(Point a) {
    return format.encode(toAffine(a));
  }

  @Override
  List<Checked<Point>> parse(List<byte[]> encodings) {
    return format.decode(encodings);
  }

  @Override
  List<Boolean> contains(List<Point> points) {
    List<Point> multiples = field.degree() == 1 ? timesSeed(timesSeed(points)) : timesSeed(points);
    return Lists.zip(points, multiples, (point, multiple) -> areEqual(image(point), multiple));
  }

  @Override
  public Optional<Endomorphism> endomorphism() {
    return Optional.of(endomorphism);
  }

  /**
   * Multiplies by RFC 9380's h_eff: s + 1 for G1, and for G2 Budroni and Pintore's s^2 + s - 1 + (s
   * + 1) e + 2 e^2, where e is the endomorphism.
   */
  List<Point> clearCofactors(List<Point> points) {
    List<Point> first = timesSeed(points);
    List<Point> sums = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      sums.add(add(first.get(i), field.degree() == 1 ? points.get(i) : image(points.get(i))));
    }
    if (field.degree() == 2) {
      List<Point> second = timesSeed(sums);
      for (int i = 0; i < points.size(); i++) {
        Point twiceMapped = image(image(points.get(i)));
        Point rest = add(add(twiceMapped, twiceMapped), negate(points.get(i)));
        sums.set(i, add(add(second.get(i), sums.get(i)), rest));
      }
    }
    return sums;
  }

  /** Without lanes, many points go faster in an affine batch, unless a rare point spoils it. */
  private List<Point> timesSeed(List<Point> points) {
    Layout<Point, ?> layout = layout(points.size());
    if (layout.items() == 1 && points.size() >= AffineBatch.SMALLEST) {
      AffineBatch batch = new AffineBatch(field, points);
      for (int i = seed.length() - 2; i >= 0; i--) {
        batch.twice();
        if (seed.at(i) != 0) {
          batch.addStart(seed.at(i));
        }
      }
      Optional<List<Point>> multiples = batch.points();
      if (multiples.isPresent()) {
        return multiples.get();
      }
    }
    return layout.multiplyEach(points, seed);
  }

  private Point image(Point a) {
    Point r = new Point(field.zero(), field.zero(), field.zero(), false);
    law().endomorphism(r, a);
    return r;
  }
}
