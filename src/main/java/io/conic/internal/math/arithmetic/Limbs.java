package io.conic.internal.math.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Integers as little-endian limbs of a fixed width, of which the top one carries the sign. What
 * runs depends on the lengths alone.
 */
public final class Limbs {
  private Limbs() {}

  /** For public values only. */
  public static long[] of(BigInteger value, int count, int width) {
    byte[] bytes = value.toByteArray();
    return fromBytes(bytes, 0, bytes.length, count, width);
  }

  /** For public values only, which are not negative. */
  public static BigInteger number(long[] limbs, int width) {
    byte[] bytes = new byte[(bitLength(limbs, width) + Byte.SIZE - 1) / Byte.SIZE];
    toBytes(limbs, width, bytes, 0, bytes.length);
    return new BigInteger(1, bytes);
  }

  /** For public values only, which are not negative. */
  public static int bitLength(long[] limbs, int width) {
    int top = limbs.length - 1;
    while (top > 0 && limbs[top] == 0) {
      top--;
    }
    return top * width + Long.SIZE - Long.numberOfLeadingZeros(limbs[top]);
  }

  /** Reads an unsigned big-endian integer into limbs of at least eight bits. */
  public static long[] fromBytes(byte[] bytes, int offset, int length, int count, int width) {
    long[] limbs = new long[count];
    int top = count - 1;
    int limb = 0;
    int filled = 0;
    for (int i = offset + length - 1; i >= offset && filled < Long.SIZE; i--) {
      long octet = bytes[i] & 0xff;
      limbs[limb] |= octet << filled;
      filled += Byte.SIZE;
      if (filled >= width && limb < top) {
        filled -= width;
        limbs[limb++] &= (1L << width) - 1;
        limbs[limb] = octet >> (Byte.SIZE - filled);
      }
    }
    return limbs;
  }

  /** Writes an unsigned big-endian integer. */
  public static void toBytes(long[] limbs, int width, byte[] bytes, int offset, int length) {

    int limb = 0;
    int used = 0;
    for (int i = offset + length - 1; i >= offset; i--) {
      long octet = limbs[limb] >> Math.min(used, Long.SIZE - 1);
      used += Byte.SIZE;
      if (used >= width && limb < limbs.length - 1) {
        used -= width;
        octet |= limbs[++limb] << (Byte.SIZE - used);
      }
      bytes[i] = (byte) octet;
    }
  }

  /** Cuts the same integer into limbs of another width. */
  public static long[] repack(long[] limbs, int width, int newCount, int newWidth) {
    long[] result = new long[newCount];
    repack(limbs, width, result, newWidth);
    return result;
  }

  public static void repack(long[] limbs, int width, long[] result, int newWidth) {
    for (int j = 0, i = 0; j < result.length; j++) {
      while (i < limbs.length - 1 && (i + 1) * width <= j * newWidth) {
        i++;
      }
      result[j] =
          bitsFromLimb(limbs, width, i, j * newWidth, j < result.length - 1 ? newWidth : Long.SIZE);
    }
  }

  /** Returns {@code count} bits, at most 64, from position {@code start} upwards. */
  public static long bits(long[] limbs, int width, int start, int count) {
    return bitsFromLimb(limbs, width, Math.min(start / width, limbs.length - 1), start, count);
  }

  private static long bitsFromLimb(long[] limbs, int width, int first, int start, int count) {
    long value = limbs[first] >> Math.min(start - first * width, 63);
    for (int i = first + 1; i < limbs.length && i * width - start < count; i++) {
      value |= limbs[i] << (i * width - start);
    }
    return value & (-1L >>> (Long.SIZE - count));
  }

  /** Adds {@code factor * a} to r, for a factor of 1, 0 or -1. */
  public static void addMultiple(long[] r, long factor, long[] a, int width) {
    long sum = 0;
    for (int i = 0; i < r.length; i++) {
      sum = (sum >> width) + r[i] + factor * a[i];
      r[i] = i < r.length - 1 ? sum & ((1L << width) - 1) : sum;
    }
  }

  /** Subtracts a from r unless that would be negative, and returns the mask of "subtracted". */
  public static long subtractIfNotLess(long[] r, long[] a, int width) {
    addMultiple(r, -1, a, width);
    long less = Masks.isNegative(r[r.length - 1]);
    addMultiple(r, less & 1, a, width);
    return ~less;
  }

  public static void wipe(List<long[]> secrets) {
    secrets.forEach(secret -> Arrays.fill(secret, 0));
  }

  /** Returns the product of two numbers that are not negative, in limbs of at most 31 bits. */
  static long[] product(long[] a, long[] b, int width) {
    long[] r = new long[a.length + b.length];
    for (int i = 0; i < a.length; i++) {
      long carry = 0;
      for (int j = 0; j < b.length; j++) {
        carry += r[i + j] + a[i] * b[j];
        r[i + j] = carry & ((1L << width) - 1);
        carry >>= width;
      }
      r[i + b.length] = carry;
    }
    return r;
  }
}
