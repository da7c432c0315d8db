package io.conic.internal.lanes;

import io.conic.internal.arithmetic.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns a recorded formula into calls of the kernels. */
final class Planner {
  /** So many rows take turns, which lets the processor overlap them and still fits its cache. */
  private static final int ROWS_AT_ONCE = 4;

  private record Location(Assembler.Block block, int lane) {}

  private final Packing packing;
  private final Assembler code;
  private final Map<Node, Location> computed = new HashMap<>();
  private final Map<Node.Place, Assembler.Block> loaded = new HashMap<>();
  private final Map<List<Object>, Assembler.Block> gathered = new HashMap<>();

  private Planner(Packing packing) {
    this.packing = packing;
    code = new Assembler(packing.kernels);
  }

  /** Tries four arrangements, and keeps the cheapest. */
  static Program plan(Packing packing, Trace trace) {
    List<Node.Place> places = List.copyOf(trace.outputs().keySet());
    List<Sum> outputs =
        Merger.reducedOutputs(List.copyOf(trace.outputs().values()), packing.kernels.limits);
    List<List<Node>> stages = Stages.of(outputs, packing.perBlock);
    List<Assembler> candidates = new ArrayList<>();
    for (int way = 0; way < (packing.perBlock == 1 ? 1 : 4); way++) {
      Planner planner = new Planner(packing);
      for (List<Node> stage : stages) {
        planner.compute(stage, way % 2 == 1, way / 2 == 1);
      }
      planner.store(places, outputs);
      candidates.add(planner.code);
    }
    Assembler cheapest = Collections.min(candidates, Comparator.comparing(Assembler::cost));
    return cheapest.program(packing.packAlike(trace.constants()));
  }

  private void compute(List<Node> stage, boolean longestFirst, boolean moveTerms) {
    List<Node> nodes = new ArrayList<>(stage);
    if (longestFirst) {
      nodes.sort(Comparator.comparing(node -> -node.products.size()));
    }
    List<Row> rows = new ArrayList<>();
    for (List<Node> lanes : Lists.chunks(nodes, packing.perBlock)) {
      rows.add(
          new Row(lanes, packing.kernels.limits, moveTerms ? node -> locate(node).block : null));
    }
    Lists.chunks(rows, ROWS_AT_ONCE).forEach(this::compute);
  }

  private void compute(List<Row> rows) {
    List<Assembler.Block> sums = new ArrayList<>();
    rows.forEach(row -> sums.add(gather(row.addend)));
    int terms = rows.stream().mapToInt(Row::terms).max().orElse(0);
    for (int term = 0; term < terms; term++) {
      Map<Integer, List<Assembler.Block>> factors = new LinkedHashMap<>();
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        if (term < row.terms()) {
          factors.put(i, List.of(gather(row.left.get(term)), gather(row.right.get(term))));
        }
      }
      factors.forEach((i, ab) -> sums.set(i, code.multiplyAdd(sums.get(i), ab.get(0), ab.get(1))));
    }
    sums.forEach(code::fold);
    for (int i = 0; i < rows.size(); i++) {
      Assembler.Block result = code.finish(sums.get(i));
      List<Node> nodes = rows.get(i).nodes;
      for (int lane = 0; lane < nodes.size(); lane++) {
        computed.put(nodes.get(lane), new Location(result, lane));
      }
    }
  }

  /** All results are ready before the first is stored, since it may overwrite an operand. */
  private void store(List<Node.Place> places, List<Sum> outputs) {
    Map<Node.Place, List<Sum>> blocks = new LinkedHashMap<>();
    for (int i = 0; i < places.size(); i++) {
      blocks.computeIfAbsent(blockAt(places.get(i)), b -> new ArrayList<>()).add(outputs.get(i));
    }
    Map<Node.Place, Assembler.Block> results = new LinkedHashMap<>();
    blocks.forEach((place, lanes) -> results.put(place, gather(new Row.Operand(lanes))));
    results.forEach((place, block) -> code.store(place.operand(), place.index(), block));
  }

  private Assembler.Block gather(Row.Operand operand) {
    List<Object> key = List.of(operand.lanes, operand.reduced);
    Assembler.Block block = gathered.get(key);
    if (block == null) {
      block = gather(operand.lanes);
      block = operand.reduced ? code.finish(block) : block;
      gathered.put(key, block);
    }
    return block;
  }

  private Assembler.Block gather(List<Sum> lanes) {
    List<Assembler.Source> sources = new ArrayList<>();
    for (int lane = 0; lane < lanes.size(); lane++) {
      // The same limit covers a sum that is reduced as it stands.
      if (lanes.get(lane).weight() > packing.kernels.limits.budget()) {
        throw new IllegalStateException("a sum is too heavy for the vector kernels");
      }
      for (Map.Entry<Node, Long> term : lanes.get(lane).terms().entrySet()) {
        Location from = locate(term.getKey());
        Assembler.Source source = vacantSource(sources, from.block, lane);
        for (int copy = lane; copy < packing.kernels.lanes; copy += packing.perBlock) {
          source.lanes()[copy] = from.lane + copy - lane;
          source.factors()[copy] = term.getValue();
        }
      }
    }
    return sources.size() == 1 && sources.get(0).isPlain(lanes.size())
        ? sources.get(0).block()
        : code.gather(sources);
  }

  private Assembler.Source vacantSource(
      List<Assembler.Source> sources, Assembler.Block block, int lane) {
    for (Assembler.Source source : sources) {
      if (source.block().equals(block) && source.factors()[lane] == 0) {
        return source;
      }
    }
    int lanes = packing.kernels.lanes;
    sources.add(new Assembler.Source(block, new int[lanes], new double[lanes]));
    return sources.get(sources.size() - 1);
  }

  private Location locate(Node node) {
    Node.Place input = node.input;
    if (input == null) {
      return Objects.requireNonNull(computed.get(node));
    }
    Assembler.Block block =
        loaded.computeIfAbsent(blockAt(input), at -> code.load(at.operand(), at.index()));
    return new Location(block, input.index() % packing.perBlock);
  }

  private Node.Place blockAt(Node.Place coefficient) {
    return new Node.Place(coefficient.operand(), coefficient.index() / packing.perBlock);
  }
}
