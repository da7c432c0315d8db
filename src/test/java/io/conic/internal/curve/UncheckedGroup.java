package io.conic.internal.curve;

import io.conic.internal.arithmetic.GroupLaw;
import java.util.List;

/** A group whose decoder has lost its subgroup check. */
public final class UncheckedGroup extends CurveGroup {
  private final CurveGroup group;

  public UncheckedGroup(CurveGroup group) {
    super(group.name(), group.scalars, group.field);
    this.group = group;
  }

  @Override
  boolean containsAll(List<Point> points) {
    return true;
  }

  @Override
  Point parse(byte[] bytes) {
    return group.parse(bytes);
  }

  @Override
  public Point generator() {
    return group.generator();
  }

  @Override
  public Point toAffine(Point a) {
    return group.toAffine(a);
  }

  @Override
  public GroupLaw<Point> law() {
    return group.law();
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
