package io.conic.internal.support;

import java.lang.ref.WeakReference;

/**
 * The room on the heap. Large allocations ask first, since many JVMs are set to end at the first
 * {@link OutOfMemoryError}.
 */
public final class Heap {
  /** The rest of the program, and the collector, must be able to go on. */
  public static final long HEADROOM = 8L << 20;

  private Heap() {}

  /** Garbage counts as used. */
  public static long free() {
    Runtime heap = Runtime.getRuntime();
    return heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
  }

  public static boolean hasRoomFor(long bytes) {
    return free() >= bytes + HEADROOM;
  }

  /** Returns false if the JVM ignores the request, and so keeps to itself what is free. */
  public static boolean collectGarbage() {
    WeakReference<Object> garbage = new WeakReference<>(new Object());
    System.gc();
    return garbage.get() == null;
  }
}
