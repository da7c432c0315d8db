package io.conic.internal.curve;

import io.conic.internal.arithmetic.Digits;
import io.conic.internal.arithmetic.Endomorphism;
import io.conic.internal.arithmetic.GroupLaw;
import io.conic.internal.arithmetic.PublicMultiplier;
import io.conic.internal.field.ComplexField;
import io.conic.internal.field.Field;
import io.conic.internal.field.Fields;
import io.conic.internal.field.PrimeField;
import io.conic.internal.field.SquareRoot;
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
  private final Endomorphism<Point> endomorphism;
  private final ZcashFormat format;
  private final Point generator;

  private Bls12Group(
      Parameters parameters,
      Fields fields,
      Field field,
      SquareRoot roots,
      BiConsumer<long[], long[]> timesThreeB) {
    super(parameters.name() + " G" + field.degree(), fields.scalars(), field);
    this.roots = roots;
    this.timesThreeB = timesThreeB;
    String key = "g" + field.degree();
    BigInteger s = parameters.number("seed");
    seed = Digits.binary(s);
    endomorphismX = parameters.element(field, key + ".endomorphism.x");
    endomorphismY = parameters.element(field, key + ".endomorphism.y");
    endomorphism = new Endomorphism<>(this::map, s.pow(2 / field.degree()), 2 * field.degree());
    format = new ZcashFormat(field, parameters.element(field, key + ".b"), roots);
    long[] x = parameters.element(field, key + ".x");
    generator = new Point(x, parameters.element(field, key + ".y"), field.one(), true);
  }

  /** Here b = 4. */
  static Bls12Group g1(Parameters parameters, Fields fields) {
    PrimeField f = fields.base();
    SquareRoot roots = SquareRoot.of(f, parameters.element(f, "g1.sswu.z"));
    return new Bls12Group(parameters, fields, f, roots, (r, a) -> f.times(r, 12, a));
  }

  /** Here b = 4 (1 + u). */
  static Bls12Group g2(Parameters parameters, Fields fields) {
    ComplexField f = ComplexField.ofBls12();
    SquareRoot roots = SquareRoot.of(f, parameters.element(f, "g2.sswu.z"));
    return new Bls12Group(parameters, fields, f, roots, f::multiplyByTwelveXi);
  }

  @Override
  public GroupLaw<Point> law() {
    return new ProjectiveLaw(field, timesThreeB);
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
  Point parse(byte[] bytes) {
    return format.decode(bytes);
  }

  @Override
  boolean containsAll(List<Point> points) {
    List<Point> multiples = field.degree() == 1 ? timesSeed(timesSeed(points)) : timesSeed(points);
    boolean all = true;
    for (int i = 0; i < points.size(); i++) {
      all &= areEqual(image(points.get(i)), multiples.get(i));
    }
    return all;
  }

  @Override
  Optional<Endomorphism<Point>> endomorphism() {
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

  /** The complete formulas take over where a batch is too small, or is spoiled by a rare point. */
  private List<Point> timesSeed(List<Point> points) {
    if (points.size() >= AffineBatch.SMALLEST) {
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
    return PublicMultiplier.multiplyEach(law(), points, seed);
  }

  private Point image(Point a) {
    Point r = new Point(field.zero(), field.zero(), field.zero(), false);
    map(r, a);
    return r;
  }

  private void map(Point r, Point a) {
    field.frobenius(r.x, a.x);
    field.frobenius(r.y, a.y);
    field.frobenius(r.z, a.z);
    field.multiply(r.x, r.x, endomorphismX);
    field.multiply(r.y, r.y, endomorphismY);
  }
}
