package io.conic.internal.key.encrypted;

import io.conic.internal.support.Heap;
import io.conic.internal.support.NotOnAndroid;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryManagerMXBean;
import java.security.InvalidKeyException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Admits derivations as the heap has room for them, in their order of arrival. It decides before
 * anything is allocated, since many JVMs are set to end at the first {@link OutOfMemoryError}.
 */
final class ScryptMemory {
  private static final int MEBIBYTE = 20;

  /** No question is asked about so little. */
  private static final long TRIFLE = 1L << MEBIBYTE;

  private static final Lock QUEUE = new ReentrantLock(true);
  private static final Semaphore FINISHED = new Semaphore(0);
  private static final AtomicLong RESERVED = new AtomicLong();

  private ScryptMemory() {}

  /** Waits until a table of so many bytes fits, and then runs the derivation that allocates it. */
  static byte[] with(long table, Supplier<byte[]> derivation) throws InvalidKeyException {
    if (table <= TRIFLE) {
      return derivation.get();
    }
    // The table comes in pieces of just over 128 KiB. Most collectors fit seven or more into a
    // mebibyte, but Shenandoah may give each a region of twice that, and keeps a reserve.
    long needed = (Collector.isShenandoah() ? table / 4 * 9 : table / 7 * 8) + Heap.HEADROOM;
    reserve(table, needed);
    try {
      return derivation.get();
    } finally {
      RESERVED.addAndGet(-needed);
      FINISHED.release();
    }
  }

  private static void reserve(long table, long needed) throws InvalidKeyException {
    QUEUE.lock();
    try {
      FINISHED.drainPermits();
      while (RESERVED.get() > 0 && Heap.free() - RESERVED.get() < needed) {
        FINISHED.acquireUninterruptibly();
      }
      long most = Runtime.getRuntime().maxMemory();
      if (most < needed
          || (Heap.free() < needed && Heap.collectGarbage() && Heap.free() < needed)) {
        throw new InvalidKeyException(
            "scrypt needs "
                + (table >> MEBIBYTE)
                + " MiB of memory, and for that "
                + ((needed >> MEBIBYTE) + 1)
                + " MiB of free heap, but only "
                + (Heap.free() >> MEBIBYTE)
                + " of "
                + (most >> MEBIBYTE)
                + " MiB are free; raise -Xmx");
      }
      RESERVED.addAndGet(needed);
    } finally {
      QUEUE.unlock();
    }
  }

  /** Where a runtime does not name its collector, that is taken to be an ordinary one. */
  @NotOnAndroid
  private static final class Collector {
    static boolean isShenandoah() {
      try {
        ModuleLayer.boot()
            .findModule("java.management")
            .ifPresent(Collector.class.getModule()::addReads);
        for (MemoryManagerMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
          if (collector.getName().contains("Shenandoah")) {
            return true;
          }
        }
        return false;
      } catch (LinkageError | SecurityException unnamed) {
        return false;
      }
    }
  }
}
