package io.conic.internal.math.group;

import io.conic.internal.math.arithmetic.Masks;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A point (x : y : z). Only the computation that creates a point writes to it.
 *
 * <p>On an Edwards curve t = x y / z; elsewhere t is empty.
 */
public final class Point {
  private static final long[] NO_T = {};

  public final long[] x;
  public final long[] y;
  public final long[] z;
  public final long[] t;

  /** Whether z is one by construction. This tells where a point came from, never its value. */
  public final boolean affine;

  /** A prepared point's tables, by those who made them. */
  private final @Nullable Map<Object, Object> tables;

  public Point(long[] x, long[] y, long[] z, boolean affine) {
    this(x, y, z, NO_T, affine);
  }

  public Point(long[] x, long[] y, long[] z, long[] t, boolean affine) {
    this(x, y, z, t, affine, null);
  }

  private Point(
      long[] x,
      long[] y,
      long[] z,
      long[] t,
      boolean affine,
      @Nullable Map<Object, Object> tables) {
    this.tables = tables;
    this.x = x;
    this.y = y;
    this.z = z;
    this.t = t;
    this.affine = affine;
  }

  /** Returns the same point for many uses: it keeps each table that a computation makes of it. */
  public Point prepared() {
    return isPrepared() ? this : new Point(x, y, z, t, affine, new ConcurrentHashMap<>());
  }

  /** Like {@link #affine}, this tells nothing of the point's value. */
  public boolean isPrepared() {
    return tables != null;
  }

  /** Returns an owner's table of a prepared point, which the first caller makes. */
  @SuppressWarnings("unchecked") // An owner makes tables of one type.
  public <T> T table(Object owner, Supplier<T> maker) {
    return (T) Objects.requireNonNull(tables).computeIfAbsent(owner, unused -> maker.get());
  }

  /** Says that z is one, or takes that back. */
  Point withAffine(boolean isAffine) {
    return new Point(x, y, z, t, isAffine);
  }

  List<long[]> coordinates() {
    return List.of(x, y, z, t);
  }

  public void copyIf(long mask, Point a) {
    Masks.copyIf(mask, x, a.x);
    Masks.copyIf(mask, y, a.y);
    Masks.copyIf(mask, z, a.z);
    Masks.copyIf(mask, t, a.t);
  }
}
