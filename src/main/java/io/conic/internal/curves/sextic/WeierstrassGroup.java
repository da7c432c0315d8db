package io.conic.internal.curves.sextic;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.SquareRoot;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Parameters;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.Summands;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** G1 or G2 on y^2 = x^3 + b. */
public final class WeierstrassGroup extends CurveGroup {
  /**
   * What a family says of one of its groups.
   *
   * @param nonSquare the one that {@link #roots} uses
   * @param timesThreeB in any copy of the fields, sets its first argument, which is not the second,
   *     to 3b times the second
   * @param eigenvalue of the endomorphism in the table, if there is one
   * @param membership gives the identity exactly on the group; empty if that is the whole curve
   */
  public record Rules(
      long[] nonSquare,
      Function<Fields, BiConsumer<long[], long[]>> timesThreeB,
      Optional<BigInteger> eigenvalue,
      Optional<GroupExpression> membership) {}

  private static final int FEWEST_FOR_AFFINE_SUMS = 96;

  public final SquareRoot roots;

  private final Rules rules;
  private final long[] b;
  private final long[] endomorphismX;
  private final long[] endomorphismY;
  private final Optional<Endomorphism> endomorphism;
  private final FlaggedFormat format;
  private final Point generator;

  WeierstrassGroup(
      Parameters parameters,
      Accelerator accelerator,
      Field field,
      SquareRoot roots,
      FlaggedFormat.Flags flags,
      Rules rules) {
    super(
        parameters.name() + " G" + field.degree(),
        Fields.of(parameters.name()),
        field,
        accelerator);
    this.roots = roots;
    this.rules = rules;
    String key = "g" + field.degree();
    b = parameters.element(field, key + ".b");
    endomorphism = rules.eigenvalue.map(value -> Endomorphism.of(value, parameters.number("n")));
    endomorphismX =
        endomorphism.isPresent() ? parameters.element(field, key + ".endomorphism.x") : field.one();
    endomorphismY =
        endomorphism.isPresent() ? parameters.element(field, key + ".endomorphism.y") : field.one();
    format = new FlaggedFormat(this, flags);
    generator =
        affine(parameters.element(field, key + ".x"), parameters.element(field, key + ".y"))
            .prepared();
  }

  @Override
  public boolean isOnTheCurve(long[] x, long[] y) {
    return field.areEqual(field.squared(y), ySquared(x)) != 0;
  }

  /** Returns x^3 + b. */
  public long[] ySquared(long[] x) {
    return field.sum(field.product(field.squared(x), x), b);
  }

  BiConsumer<long[], long[]> timesThreeB(Fields copy) {
    return rules.timesThreeB.apply(copy);
  }

  @Override
  protected GroupLaw<Point> law(Fields copy) {
    return new ProjectiveLaw(
        copy.ofDegree(field.degree()), timesThreeB(copy), endomorphismX, endomorphismY);
  }

  @Override
  public Point generator() {
    return generator;
  }

  @Override
  public Optional<Endomorphism> endomorphism() {
    return endomorphism;
  }

  @Override
  public boolean isIdentity(Point a) {
    return field.isZero(a.z) != 0;
  }

  @Override
  public Point affine(long[] x, long[] y) {
    return new Point(x, y, field.one(), true);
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
  public byte[] encodeUncompressed(Point a) {
    return format.encodeUncompressed(toAffine(a));
  }

  @Override
  protected List<Checked<Point>> parse(List<byte[]> encodings) {
    return format.decode(encodings);
  }

  @Override
  protected Point parseUncompressed(byte[] bytes) {
    return format.decodeUncompressed(bytes);
  }

  @Override
  protected List<Boolean> contains(List<Point> points) {
    return rules
        .membership
        .map(test -> Lists.map(apply(points, test), this::isIdentity))
        .orElse(Collections.nCopies(points.size(), true));
  }

  /** On the scalar back end, many points go faster in affine coordinates. */
  @Override
  public List<Point> apply(List<Point> points, GroupExpression expression) {
    Layout<Point, ?> layout = layout(points.size());
    return !layout.inLanes().isPresent() && points.size() >= AffineBatch.SMALLEST
        ? expression.of(new AffineLists(this, layout), points)
        : layout.apply(points, expression);
  }

  /** Each point is used once, so moving it into lanes would cost more than they gain. */
  @Override
  public Point sum(List<Point> points) {
    return points.size() < FEWEST_FOR_AFFINE_SUMS ? super.sum(points) : affineSum(points);
  }

  @Override
  public Point affineSum(List<Point> points) {
    return new AffineSums(this)
        .ofEach(List.of(Lists.filter(toAffine(points), point -> point.affine)))
        .get(0);
  }

  @Override
  protected Summands.Holder plainHolder() {
    return new Summands.Holder() {
      @Override
      public Summands hold(List<Point> points) {
        return Summands.of(
            () -> points, buckets -> new AffineSums(WeierstrassGroup.this).weigh(points, buckets));
      }

      /**
       * A bucket takes two projective additions, each worth two affine ones, and saves one of
       * those.
       */
      @Override
      public double bucketCost() {
        return 3;
      }
    };
  }
}
