package io.conic.internal.math.group;

import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.Windows;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Public points for many sums of public multiples. A table has each one's multiples by 1, 2^w, 2^2w
 * ..., so a sum needs no doubling, and all its windows share one set of buckets. The first sum
 * makes the table, and one back end holds it at a time.
 */
public final class FixedBases {
  /** More bases would gain little from their wider windows. */
  private static final int LONGEST_PIECE = 4096;

  private final CurveGroup group;
  private final Endomorphism by;
  private final int width;
  private final List<Piece> pieces;

  public FixedBases(CurveGroup group, List<Point> bases) {
    this.group = group;
    by = group.splitting();
    List<Integer> places =
        Lists.indices(bases.size()).stream().filter(i -> !group.isIdentity(bases.get(i))).toList();
    width = Windows.widthForShifted(Math.min(places.size(), LONGEST_PIECE), by);
    pieces =
        Lists.map(
            Lists.chunks(places, LONGEST_PIECE),
            some -> new Piece(some, Lists.map(some, bases::get)));
  }

  /** Takes an element of the scalar field for each base. */
  public Point sum(List<long[]> scalars, Workers workers) {
    return workers
        .map(pieces, piece -> piece.sum(scalars, pieces.size() > 1 ? Workers.NONE : workers))
        .stream()
        .reduce(group::add)
        .orElseGet(group.law()::identity);
  }

  private final class Piece {
    private final int[] places;
    private final List<Point> bases;
    private Summands.@Nullable Holder holder;
    private @Nullable Summands table;

    Piece(List<Integer> places, List<Point> bases) {
      this.places = places.stream().mapToInt(Integer::intValue).toArray();
      this.bases = bases;
    }

    Point sum(List<long[]> scalars, Workers workers) {
      Summands terms = table(group.holder(places.length));
      Windows windows =
          Windows.ofShifted(
              Lists.map(Lists.indices(places.length), i -> group.limbs(scalars.get(places[i]))),
              by,
              width);

      List<Point> parts =
          workers.map(Lists.indices(windows.count()), part -> terms.weigh(windows.buckets(part)));
      Point sum = parts.get(parts.size() - 1);
      for (int part = parts.size() - 2; part >= 0; part--) {
        sum = group.add(group.image(sum), parts.get(part));
      }
      return sum;
    }

    private synchronized Summands table(Summands.Holder wanted) {
      if (table == null || !wanted.equals(holder)) {
        table = wanted.hold(table == null ? shifted() : table.points());
        holder = wanted;
      }
      return table;
    }

    private List<Point> shifted() {
      return Lists.flatten(
          Lists.map(
              Lists.chunks(bases, Workers.BLOCK),
              some -> group.toAffine(shifted(group.layout(some.size()), some))));
    }

    private <E> List<Point> shifted(Layout<Point, E> layout, List<Point> some) {
      GroupLaw<E> law = layout.law();
      List<Point> multiples = new ArrayList<>();
      for (Point base : some) {
        multiples.add(base);
        E multiple = layout.load(base);
        for (int i = 1; i < Windows.count(by.bits(), width); i++) {
          multiple = law.copy(multiple);
          law.doublings(multiple, width);
          multiples.add(layout.store(multiple));
        }
      }
      return multiples;
    }
  }
}
