package io.conic.internal.math.field;

/** Each thread's room for the intermediate values of one field operation. */
final class Scratch {
  private static final ThreadLocal<long[]> ROOM = new ThreadLocal<>();

  private Scratch() {}

  static long[] atLeast(int length) {
    long[] room = ROOM.get();
    if (room == null || room.length < length) {
      room = new long[length];
      ROOM.set(room);
    }
    return room;
  }
}
