package io.conic.internal.curves.edwards;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.CompiledPowers;
import io.conic.internal.math.arithmetic.Digits;
import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.field.Fields;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.field.SquareRoot;
import io.conic.internal.math.field.Subfield;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Parameters;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * G1 or G2 of an Edwards curve: a x^2 + y^2 = 1 + a d x^2 y^2, with a = 1 over F_p or a = u over
 * F_q. A point is encoded as y, with the sign of x in the top bit.
 */
final class EdwardsGroup extends CurveGroup {
  private static final int SIGN_BIT = 0x80;

  private final BiConsumer<long[], long[]> timesA;
  private final long[] d;
  final Lazy<SquareRoot> roots;
  private final Point generator;
  private final Optional<TwistFrobenius> frobenius;

  /** Gives the identity exactly on the group. */
  private final Supplier<GroupExpression> membership;

  private EdwardsGroup(
      Parameters parameters,
      Fields fields,
      Accelerator accelerator,
      Field field,
      Supplier<SquareRoot> roots,
      Optional<TwistFrobenius> frobenius) {
    super(parameters.name() + (frobenius.isPresent() ? " G2" : " G1"), fields, field, accelerator);

    this.roots = new Lazy<>(roots);
    this.frobenius = frobenius;
    timesA = timesA(fields);
    d = parameters.element(fields.fp(), "d");
    String key = frobenius.isPresent() ? "g2" : "g1";
    generator =
        affine(parameters.element(field, key + ".x"), parameters.element(field, key + ".y"))
            .prepared();
    membership =
        new Lazy<>(
            () ->
                frobenius
                    .filter(TwistFrobenius::characterisesG2)
                    .map(EdwardsGroup::shortTest)
                    .orElseGet(
                        () -> GroupExpression.times(Digits.signed(fields.scalars().modulus()))));
  }

  static EdwardsGroup g1(Parameters parameters, Fields fields, Accelerator accelerator) {
    PrimeField base = fields.fp();
    long[] z = parameters.element(base, "z");
    return new EdwardsGroup(
        parameters,
        fields,
        accelerator,
        base,
        () -> SquareRoot.of(base, z, f -> new CompiledPowers(accelerator, fields, f)),
        Optional.empty());
  }

  static EdwardsGroup g2(
      Parameters parameters, Fields fields, Accelerator accelerator, TwistFrobenius frobenius) {
    Subfield twist = fields.subfield();
    long[] z = parameters.element(fields.fp(), "z");
    return new EdwardsGroup(
        parameters,
        fields,
        accelerator,
        twist,
        () -> SquareRoot.of(twist, z, f -> new CompiledPowers(accelerator, fields, f)),
        Optional.of(frobenius));
  }

  private BiConsumer<long[], long[]> timesA(Fields copy) {
    return frobenius.isPresent() ? copy.subfield()::multiplyByGenerator : copy.fp()::set;
  }

  @Override
  protected GroupLaw<Point> law(Fields copy) {
    return new EdwardsLaw(copy.ofDegree(field.degree()), timesA(copy), d, frobenius);
  }

  @Override
  public Point generator() {
    return generator;
  }

  /** The test of z keeps out (0 : 0 : 0 : 0). */
  @Override
  public boolean isIdentity(Point a) {
    return (field.isZero(a.x) & field.areEqual(a.y, a.z) & ~field.isZero(a.z)) != 0;
  }

  @Override
  public Optional<Endomorphism> endomorphism() {
    return frobenius.map(map -> map.endomorphism);
  }

  @Override
  public int encodedLength() {
    return field.encodedLength();
  }

  @Override
  public byte[] encode(Point a) {
    Point point = toAffine(a);
    byte[] bytes = field.encode(point.y);
    bytes[0] |= (byte) (field.sign(point.x) & SIGN_BIT);
    return bytes;
  }

  @Override
  protected List<Checked<Point>> parse(List<byte[]> encodings) {
    return Checked.together(
        Lists.map(encodings, bytes -> Checked.of(bytes).then(this::read)),
        ys -> Lists.zip(ys, roots.get().roots(Lists.map(ys, Ordinate::xSquared)), this::point));
  }

  /** A point's y, what follows from it, and the mask of the sign of x. */
  private record Ordinate(long[] y, long[] xSquared, long sign) {}

  /** Solves x^2 = (1 - y^2) / (a (1 - d y^2)). */
  private Ordinate read(byte[] bytes) {
    long sign = bytes[0] >> 7;
    bytes[0] &= (byte) ~SIGN_BIT;
    long[] y = field.decode(bytes);
    long[] yy = field.squared(y);
    long[] divisor = field.zero();
    timesA.accept(divisor, field.difference(field.one(), field.scaled(yy, d)));
    if (field.isZero(divisor) != 0) {
      throw new IllegalArgumentException(OFF_THE_CURVE);
    }
    return new Ordinate(
        y, field.product(field.difference(field.one(), yy), field.inverse(divisor)), sign);
  }

  private Checked<Point> point(Ordinate read, SquareRoot.Root root) {
    long[] x = root.value();
    if (root.isSquare() == 0) {
      return Checked.refused(OFF_THE_CURVE);
    }
    if ((read.sign & field.isZero(x)) != 0) {
      return Checked.refused("the sign bit is set although x is zero");
    }
    field.negateIf(read.sign ^ field.sign(x), x);
    return Checked.of(affine(x, read.y));
  }

  @Override
  protected List<Boolean> contains(List<Point> points) {
    return Lists.map(apply(points, membership.get()), this::isIdentity);
  }

  @Override
  public Point affine(long[] x, long[] y) {
    return new Point(x, y, field.one(), field.product(x, y), true);
  }

  @Override
  public byte[] encodeUncompressed(Point a) {
    Point point = toAffine(a);
    return ByteBuffer.allocate(uncompressedLength())
        .put(field.encode(point.x))
        .put(field.encode(point.y))
        .array();
  }

  @Override
  protected Point parseUncompressed(byte[] bytes) {
    long[] x = field.decode(Arrays.copyOf(bytes, encodedLength()));
    return onTheCurve(x, field.decode(Arrays.copyOfRange(bytes, encodedLength(), bytes.length)));
  }

  @Override
  public boolean isOnTheCurve(long[] x, long[] y) {
    long[] yy = field.squared(y);
    long[] axx = field.zero();
    timesA.accept(axx, field.squared(x));
    return field.areEqual(
            field.sum(axx, yy), field.sum(field.one(), field.scaled(field.product(axx, yy), d)))
        != 0;
  }

  private static GroupExpression shortTest(TwistFrobenius frobenius) {
    Digits eigenvalue = Digits.signed(frobenius.endomorphism.eigenvalue());
    return new GroupExpression() {
      @Override
      public <E> E of(Operations<E> group, E q) {
        return group.minus(group.times(q, eigenvalue), group.image(q));
      }
    };
  }
}
