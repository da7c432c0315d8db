package io.conic.internal.math.group;

import io.conic.internal.math.arithmetic.Endomorphism;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.Windows;
import io.conic.internal.support.Heap;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Public points for many sums of public multiples. A table has each one's multiples by 1, 2^w, 2^2w
 * ..., so a sum needs no doubling, and all its windows share one set of buckets. The table is built
 * in short steps, and until the last one a sum does without it. One back end holds it at a time.
 */
public final class FixedBases {
  /** More bases would gain little from their wider windows. */
  private static final int LONGEST_PIECE = 4096;

  /** No less than an entry of the table takes on either back end, for each byte of its encoding. */
  private static final int BYTES_PER_ENCODED_BYTE = 8;

  private final CurveGroup group;
  private final Endomorphism by;
  private final int width;
  private final List<Piece> pieces;

  public FixedBases(CurveGroup group, List<Point> bases) {
    this.group = group;
    by = group.splitting();
    List<Integer> places =
        Lists.filter(Lists.indices(bases.size()), i -> !group.isIdentity(bases.get(i)));
    width = Windows.widthForShifted(Math.min(places.size(), LONGEST_PIECE), by);
    pieces =
        Lists.map(
            Lists.chunks(places, LONGEST_PIECE),
            some -> new Piece(some, Lists.map(some, bases::get)));
  }

  /** Returns the steps that build the table. Any threads may run them, in any order and again. */
  public List<Runnable> steps() {
    return Lists.flatten(Lists.map(pieces, Piece::steps));
  }

  /** Builds what is missing of the table. */
  public void build(Workers workers) {
    workers.run(steps());
  }

  /** How many bytes the table takes at most. */
  public long tableSize() {
    return pieces.stream().mapToLong(Piece::size).sum();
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

    /** The table's rows for each block of bases, until all are there. */
    private final List<Lazy<List<Point>>> rows;

    private Summands.@Nullable Holder holder;
    private @Nullable Summands table;

    Piece(List<Integer> places, List<Point> bases) {
      this.places = places.stream().mapToInt(Integer::intValue).toArray();
      this.bases = bases;
      rows =
          Lists.map(
              Lists.chunks(bases, Workers.BLOCK),
              some -> new Lazy<>(() -> group.toAffine(shifted(group.layout(some.size()), some))));
    }

    long size() {
      return (long) BYTES_PER_ENCODED_BYTE
          * group.encodedLength()
          * bases.size()
          * Windows.count(by.bits(), width);
    }

    synchronized List<Runnable> steps() {
      return Lists.map(Lists.indices(rows.size()), block -> () -> build(block));
    }

    private void build(int block) {
      rowsOf(block).ifPresent(Lazy::get);
      assemble(group.holder(places.length));
    }

    private synchronized Optional<Lazy<List<Point>>> rowsOf(int block) {
      return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(block));
    }

    private synchronized void assemble(Summands.Holder wanted) {
      if (table == null && rows.stream().allMatch(Lazy::isKnown)) {
        table = wanted.hold(Lists.flatten(Lists.map(rows, Lazy::get)));
        holder = wanted;
        rows.clear();
      }
    }

    Point sum(List<long[]> all, Workers workers) {
      List<long[]> scalars = Lists.map(Lists.indices(places.length), i -> all.get(places[i]));
      Summands terms = table(group.holder(places.length));
      if (terms == null) {
        return PublicSum.ofScalars(group, bases, scalars, workers);
      }
      Windows windows = Windows.ofShifted(Lists.map(scalars, group::limbs), by, width);

      List<Point> parts =
          workers.map(Lists.indices(windows.count()), part -> terms.weigh(windows.buckets(part)));
      Point sum = parts.get(parts.size() - 1);
      for (int part = parts.size() - 2; part >= 0; part--) {
        sum = group.add(group.image(sum), parts.get(part));
      }
      return sum;
    }

    /** A change of back end copies the table, which has to wait for room. */
    private synchronized @Nullable Summands table(Summands.Holder wanted) {
      if (table != null && !wanted.equals(holder) && Heap.hasRoomFor(2 * size())) {
        table = wanted.hold(table.points());
        holder = wanted;
      }
      return wanted.equals(holder) ? table : null;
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
