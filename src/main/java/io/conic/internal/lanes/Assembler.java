package io.conic.internal.lanes;

import io.conic.internal.arithmetic.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Collects calls of the kernels, and then gives their blocks places in the workspace. */
final class Assembler {
  /** A block of the workspace, wide if its size is two. */
  static final class Block {
    private final int size;
    private int place = -1;
    private int firstUse = Integer.MAX_VALUE;
    private int lastUse;

    private Block(int size) {
      this.size = size;
    }
  }

  /** Part of a gather: lane i takes {@code factors[i]} times the block's lane {@code lanes[i]}. */
  record Source(Block block, int[] lanes, double[] factors) {
    boolean movesLanes() {
      return IntStream.range(0, lanes.length).anyMatch(i -> factors[i] != 0 && lanes[i] != i);
    }

    /** Whether the block itself serves for the lanes in use. */
    boolean isPlain(int used) {
      return IntStream.range(0, used).allMatch(i -> lanes[i] == i && factors[i] == 1);
    }
  }

  private record Call(List<Block> blocks, Supplier<Program.Step> step) {}

  private final LaneKernels kernels;
  private final List<Call> calls = new ArrayList<>();

  /** The start of every workspace, which nothing writes. */
  final Block zero = new Block(1);

  private final List<Block> loaded = new ArrayList<>();
  private final BitSet taken = new BitSet();
  private boolean loops;
  private int cost;

  Assembler(LaneKernels kernels) {
    this.kernels = kernels;
    zero.place = 0;
    taken.set(zero.place);
  }

  /** A rough measure of the running time. */
  int cost() {
    return cost;
  }

  Block load(int operand, int index) {
    Block to = new Block(1);
    add(
        1,
        List.of(to),
        () -> Program.Step.of(Program.Kernel.LOAD, at(to), operand, index * kernels.block));
    loaded.add(to);
    return to;
  }

  void store(int operand, int index, Block from) {
    add(
        1,
        List.of(from),
        () -> Program.Step.of(Program.Kernel.STORE, at(from), operand, index * kernels.block));
  }

  /** A shuffled source costs about twice as much as one that keeps its lanes. */
  static int price(List<Source> sources) {
    int price = 2;
    for (Source source : sources) {
      price += source.movesLanes() ? 2 : 1;
    }
    return price;
  }

  Block gather(List<Source> unordered) {
    if (unordered.isEmpty()) {
      return zero;
    }
    List<Source> sources =
        unordered.stream().sorted(Comparator.comparing(source -> !source.movesLanes())).toList();
    Block to = new Block(1);
    List<Block> blocks = new ArrayList<>(List.of(to));
    sources.forEach(source -> blocks.add(source.block));
    add(
        price(sources),
        blocks,
        () ->
            Program.Step.gather(
                at(to),
                sources.stream().mapToInt(source -> at(source.block)).toArray(),
                sources.stream()
                    .filter(Source::movesLanes)
                    .map(s -> kernels.shuffle(s.lanes))
                    .toArray(),
                sources.stream().flatMapToDouble(s -> Arrays.stream(s.factors)).toArray()));
    return to;
  }

  /** Only a wide sum can grow in place. */
  Block multiplyAdd(Block sum, Block a, Block b, boolean inPlace) {
    Block to = inPlace && sum.size == 2 ? sum : new Block(2);
    add(
        productPrice(),
        List.of(to, sum, a, b),
        () -> Program.Step.multiplyAdd(at(to), at(sum), upperHalf(sum), at(a), at(b)));
    return to;
  }

  void fold(Block sum) {
    if (sum.size == 2) {
      add(productPrice(), List.of(sum), () -> Program.Step.of(Program.Kernel.FOLD, at(sum), 0, 0));
    }
  }

  Block finish(Block sum) {
    Block to = new Block(1);
    add(
        4,
        List.of(to, sum),
        () -> Program.Step.of(Program.Kernel.FINISH, at(to), at(sum), upperHalf(sum)));
    return to;
  }

  /**
   * Puts each result where the loaded block lay that it replaces, so that the program can repeat
   * without leaving the workspace. It does nothing if a result comes while that is still needed.
   */
  void closeLoop(List<Block> results, List<Block> replaced) {
    loops =
        Set.copyOf(results).size() == results.size()
            && Collections.disjoint(results, loaded)
            && !results.contains(zero)
            && IntStream.range(0, results.size())
                .allMatch(i -> replaced.get(i).lastUse < results.get(i).firstUse);
    if (loops) {
      for (Block block : loaded) {
        block.place = taken.length();
        block.lastUse = calls.size();
        taken.set(block.place);
      }
      for (int i = 0; i < results.size(); i++) {
        results.get(i).place = replaced.get(i).place;
        results.get(i).lastUse = calls.size();
      }
    }
  }

  Program program(long[] constants) {
    zero.lastUse = calls.size();
    int blocks = taken.length();
    for (int i = 0; i < calls.size(); i++) {
      Block written = calls.get(i).blocks.get(0);
      if (written.place < 0) {
        written.place = taken.nextClearBit(0);
        while (taken.get(written.place + written.size - 1)) {
          written.place = taken.nextClearBit(written.place + 1);
        }
        taken.set(written.place, written.place + written.size);
        blocks = Math.max(blocks, taken.length());
      }
      for (Block block : calls.get(i).blocks) {
        if (block.lastUse == i) {
          taken.clear(block.place, block.place + block.size);
        }
      }
    }
    List<Program.Step> steps = Lists.map(calls, call -> call.step.get());
    return new Program(kernels, steps, loops, blocks * kernels.block, constants);
  }

  private void add(int price, List<Block> blocks, Supplier<Program.Step> step) {
    for (Block block : blocks) {
      block.firstUse = Math.min(block.firstUse, calls.size());
      block.lastUse = calls.size();
    }
    calls.add(new Call(blocks, step));
    cost += price;
  }

  private int productPrice() {
    return kernels.limbs * 4 / 3;
  }

  private int at(Block block) {
    return block.place * kernels.block;
  }

  private int upperHalf(Block sum) {
    return sum.size == 2 ? at(sum) + kernels.block : at(zero);
  }
}
