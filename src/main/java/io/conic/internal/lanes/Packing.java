package io.conic.internal.lanes;

import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.arithmetic.Limbs;
import io.conic.internal.arithmetic.Masks;
import io.conic.internal.field.PrimeField;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One of the two ways to fill the lanes: with the coefficients of a single value, or with as many
 * independent items as there are lanes. A packed value is a {@code long[]} with the bits of its
 * blocks' doubles. Packing and unpacking are branch-free.
 */
public final class Packing {
  final LaneKernels kernels;

  /** How many coefficients of one item lie in a block. */
  final int perBlock;

  private final PrimeField prime;
  private final int residueLength;
  private final long[] modulus;

  private Packing(PrimeField prime, LaneKernels kernels, int perBlock) {
    this.prime = prime;
    this.kernels = kernels;
    this.perBlock = perBlock;
    residueLength = prime.zero().length;
    modulus = Limbs.of(prime.modulus(), kernels.limbs, kernels.width);
  }

  static Packing ofCoefficients(PrimeField prime, LaneKernels kernels) {
    return new Packing(prime, kernels, kernels.lanes);
  }

  static Packing ofItems(PrimeField prime, LaneKernels kernels) {
    return new Packing(prime, kernels, 1);
  }

  /** How many items a packed value holds. */
  public int items() {
    return kernels.lanes / perBlock;
  }

  /** Returns the program of a formula, which is recorded and planned when it is first needed. */
  public Supplier<Program> program(Consumer<Trace> formula) {
    return new Lazy<>(
        () -> {
          Trace trace = trace();
          formula.accept(trace);
          return plan(trace);
        });
  }

  /** Starts a recording. */
  public Trace trace() {
    return new Trace(prime, kernels.limits.budget());
  }

  public Program plan(Trace recorded) {
    return Planner.plan(this, recorded);
  }

  /** Packs items, each a list of field elements. The first also fills any lanes left over. */
  public long[] pack(List<List<long[]>> items) {
    int count = residues(items.get(0));
    long[] packed = new long[(count + perBlock - 1) / perBlock * kernels.block];
    long[] residue = prime.zero();
    long[] limbs = new long[kernels.limbs];
    for (int item = 0; item < items.size(); item++) {
      int index = 0;
      for (long[] element : items.get(item)) {
        for (int at = 0; at < element.length; at += residueLength) {
          System.arraycopy(element, at, residue, 0, residueLength);
          prime.toLimbs(limbs, kernels.width, residue);
          put(limbs, packed, offset(index++, item));
        }
      }
    }
    for (int item = items.size(); item < items(); item++) {
      copyItem(packed, item, packed, 0);
    }
    return packed;
  }

  /** Packs the same elements as every item. */
  public long[] packAlike(List<long[]> elements) {
    return pack(List.of(elements));
  }

  /** Overwrites the elements with one item of a packed value. */
  public void unpack(long[] packed, int item, List<long[]> elements) {
    long[] residue = prime.zero();
    long[] limbs = new long[kernels.limbs];
    int index = 0;
    for (long[] element : elements) {
      for (int at = 0; at < element.length; at += residueLength) {
        int offset = offset(index++, item);
        for (int k = 0; k < limbs.length; k++) {
          limbs[k] = (long) Double.longBitsToDouble(packed[offset + k * kernels.lanes]);
        }
        Limbs.addMultiple(limbs, 1, modulus, kernels.width);
        prime.fromLimbs(residue, limbs, kernels.width);
        System.arraycopy(residue, 0, element, at, residueLength);
      }
    }
  }

  int residues(List<long[]> elements) {
    int count = 0;
    for (long[] element : elements) {
      count += element.length / residueLength;
    }
    return count;
  }

  /** Copies one item between packed values. The positions must be public. */
  void copyItem(long[] to, int toItem, long[] from, int fromItem) {
    for (int at = 0, step = items(); at < to.length; at += step) {
      to[at + toItem] = from[at + fromItem];
    }
  }

  /**
   * Replaces each item that is zero throughout. A reduced residue lies strictly between -p and p,
   * so it is zero only if its limbs are.
   *
   * @param residues how many an item has; spare lanes may hold anything
   */
  void replaceZeros(long[] packed, int residues, long[] replacement) {
    for (int item = 0; item < items(); item++) {
      long magnitudes = 0;
      for (int index = 0; index < residues; index++) {
        int offset = offset(index, item);
        for (int k = 0; k < kernels.limbs; k++) {
          magnitudes |= packed[offset + k * kernels.lanes] << 1;
        }
      }
      long isZero = Masks.isZero(magnitudes);
      for (int at = item; at < packed.length; at += items()) {
        packed[at] ^= (packed[at] ^ replacement[at]) & isZero;
      }
    }
  }

  private int offset(int index, int item) {
    return index / perBlock * kernels.block + index % perBlock + item;
  }

  /** Stores a number from 0 to p as the representative nearest zero, in limbs of either sign. */
  private void put(long[] limbs, long[] packed, int offset) {
    int top = limbs.length - 1;
    long large = Masks.isNegative(modulus[top] / 2 - limbs[top]);
    int spare = Long.SIZE - kernels.width;
    long sum = 0;
    for (int k = 0; k <= top; k++) {
      sum += limbs[k] - (modulus[k] & large);
      long limb = k < top ? sum << spare >> spare : sum;
      packed[offset + k * kernels.lanes] = Double.doubleToRawLongBits((double) limb);
      sum = (sum - limb) >> kernels.width;
    }
  }
}
