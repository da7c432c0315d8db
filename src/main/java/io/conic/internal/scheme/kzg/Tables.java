package io.conic.internal.scheme.kzg;

import io.conic.internal.math.group.FixedBases;
import io.conic.internal.support.Heap;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * When a prover's fixed bases get their tables. A table saves up to a fifth of a call and costs
 * several calls' time, so a program that makes a few is better off without. Later calls each build
 * a small part. Without room on the heap, none does.
 */
final class Tables {
  private static final int CALLS_WITHOUT = 16;

  /** So many steps take about as long as a commitment. */
  private static final int STEPS_IN_A_CALL = 8;

  final List<FixedBases> bases;
  private final List<Runnable> steps;
  private final long size;
  private final AtomicLong calls = new AtomicLong();

  /** The number of steps that are done. */
  private final AtomicInteger done = new AtomicInteger();

  Tables(List<FixedBases> bases) {
    this.bases = bases;
    steps = Lists.flatten(Lists.map(bases, FixedBases::steps));
    size = bases.stream().mapToLong(FixedBases::tableSize).sum();
  }

  /** Counts a call, which may then have to build its part. */
  void use(Workers workers) {
    if (calls.incrementAndGet() > CALLS_WITHOUT) {
      advance(STEPS_IN_A_CALL, workers);
    }
  }

  /** Builds all that is missing, if there is room. */
  void build(Workers workers) {
    if (done.get() < steps.size() && !hasRoom()) {
      Heap.collectGarbage();
    }
    advance(steps.size(), workers);
  }

  private void advance(int count, Workers workers) {
    int from = done.get();
    int to = Math.min(steps.size(), from + count);
    if (from < to && hasRoom()) {
      try {
        workers.run(steps.subList(from, to));
        done.accumulateAndGet(to, Math::max);
      } catch (OutOfMemoryError taken) {
        // Another thread took the room. The call does without.
        calls.set(0);
      }
    }
  }

  /** Room for what is missing, and once more for the whole, which a back end copies. */
  private boolean hasRoom() {
    return Heap.hasRoomFor(size + size * (steps.size() - done.get()) / steps.size());
  }
}
