package io.conic.internal.math.group;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.field.Fields;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import java.util.List;

/** A group whose decoder has lost its subgroup check. */
public final class UncheckedGroup extends CurveGroup {
  private final CurveGroup group;

  public UncheckedGroup(CurveGroup group, Accelerator accelerator) {
    super(group.name(), group.fields, group.field, accelerator);
    this.group = group;
  }

  @Override
  protected List<Boolean> contains(List<Point> points) {
    return Lists.map(points, point -> true);
  }

  @Override
  protected List<Checked<Point>> parse(List<byte[]> encodings) {
    return group.parse(encodings);
  }

  @Override
  public Point generator() {
    return group.generator();
  }

  @Override
  public boolean isOnTheCurve(long[] x, long[] y) {
    return group.isOnTheCurve(x, y);
  }

  @Override
  public Point affine(long[] x, long[] y) {
    return group.affine(x, y);
  }

  @Override
  public byte[] encodeUncompressed(Point a) {
    return group.encodeUncompressed(a);
  }

  @Override
  protected Point parseUncompressed(byte[] bytes) {
    return group.parseUncompressed(bytes);
  }

  @Override
  protected GroupLaw<Point> law(Fields copy) {
    return group.law(copy);
  }

  @Override
  public boolean isIdentity(Point a) {
    return group.isIdentity(a);
  }

  @Override
  public int encodedLength() {
    return group.encodedLength();
  }

  @Override
  public byte[] encode(Point a) {
    return group.encode(a);
  }
}
