package io.conic.internal.lanes;

import io.conic.internal.arithmetic.Lists;
import io.conic.internal.lanes.Gatherer.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Turns a recorded formula into calls of the kernels. */
final class Planner {
  /** So many rows take turns, which lets the processor overlap them and still fits its cache. */
  private static final int ROWS_AT_ONCE = 4;

  private static final List<Arrangement> FOR_ITEMS =
      List.of(new Arrangement(false, false, false), new Arrangement(false, false, true));
  private static final List<Arrangement> FOR_COEFFICIENTS =
      List.of(
          new Arrangement(false, false, false),
          new Arrangement(true, false, false),
          new Arrangement(false, true, false),
          new Arrangement(true, true, false));

  private record Arrangement(boolean longestFirst, boolean moveTerms, boolean twins) {}

  private final Packing packing;
  private final Assembler code;
  private final Map<Node, Location> computed = new HashMap<>();
  private final Map<Node.Place, Assembler.Block> loaded = new HashMap<>();
  private final Gatherer gatherer;

  private Planner(Packing packing) {
    this.packing = packing;
    code = new Assembler(packing.kernels);
    gatherer = new Gatherer(packing, code, this::locate);
  }

  /** Tries a few arrangements, and keeps the cheapest. */
  static Program plan(Packing packing, Trace trace) {
    List<Node.Place> places = List.copyOf(trace.outputs().keySet());
    List<Sum> outputs =
        Merger.reducedOutputs(List.copyOf(trace.outputs().values()), packing.kernels.limits);
    List<List<Node>> stages = Stages.of(outputs, packing.perBlock);
    List<Assembler> candidates = new ArrayList<>();
    for (Arrangement way : packing.perBlock == 1 ? FOR_ITEMS : FOR_COEFFICIENTS) {
      Planner planner = new Planner(packing);
      for (List<Node> stage : stages) {
        planner.compute(way.twins ? planner.computeTwins(stage) : stage, way);
      }
      planner.store(places, outputs);
      candidates.add(planner.code);
    }
    Assembler cheapest = Collections.min(candidates, Comparator.comparing(Assembler::cost));
    return cheapest.program(packing.packAlike(trace.constants()));
  }

  /** With items in lanes, neighbours can share products. Returns the nodes that are left. */
  private List<Node> computeTwins(List<Node> stage) {
    List<Node> left = new ArrayList<>();
    for (int i = 0; i < stage.size(); i++) {
      if (i + 1 < stage.size() && computeTogether(stage.get(i), stage.get(i + 1))) {
        i++;
      } else {
        left.add(stage.get(i));
      }
    }
    return left;
  }

  private boolean computeTogether(Node one, Node other) {
    Twins twins = Twins.of(one, other).orElse(null);
    if (twins == null || !fitsAsItIs(twins.first()) || !fitsAsItIs(twins.second())) {
      return false;
    }
    Assembler.Block start = code.zero;
    for (Node.Product product : twins.first().products.subList(0, twins.shared())) {
      start = multiplyAdd(start, product, true);
    }
    List<Assembler.Block> sums = new ArrayList<>();
    for (Node node : List.of(twins.first(), twins.second())) {
      Assembler.Block sum = start;
      for (int term = twins.shared(); term < node.products.size(); term++) {
        sum = multiplyAdd(sum, node.products.get(term), !sum.equals(start));
      }
      sums.add(sum);
    }
    sums.forEach(code::fold);
    computed.put(one, new Location(code.finish(sums.get(0)), 0));
    computed.put(other, new Location(code.finish(sums.get(1)), 0));
    return true;
  }

  private boolean fitsAsItIs(Node node) {
    Row row = new Row(List.of(node), packing.kernels.limits, null);
    return Lists.join(row.left, row.right).stream().noneMatch(operand -> operand.reduced);
  }

  private Assembler.Block multiplyAdd(Assembler.Block sum, Node.Product product, boolean inPlace) {
    return code.multiplyAdd(
        sum,
        gatherer.gather(new Row.Operand(List.of(product.left()))),
        gatherer.gather(new Row.Operand(List.of(product.right()))),
        inPlace);
  }

  private void compute(List<Node> stage, Arrangement way) {
    List<Node> nodes = new ArrayList<>(stage);
    if (way.longestFirst) {
      nodes.sort(Comparator.comparing(node -> -node.products.size()));
    }
    List<Row> rows = new ArrayList<>();
    for (List<Node> lanes : Lists.chunks(nodes, packing.perBlock)) {
      rows.add(
          new Row(
              lanes, packing.kernels.limits, way.moveTerms ? node -> locate(node).block() : null));
    }
    Lists.chunks(rows, ROWS_AT_ONCE).forEach(this::compute);
  }

  private void compute(List<Row> rows) {
    List<Assembler.Block> sums = new ArrayList<>();
    rows.forEach(row -> sums.add(gatherer.gather(row.addend)));
    int terms = rows.stream().mapToInt(Row::terms).max().orElse(0);
    for (int term = 0; term < terms; term++) {
      Map<Integer, List<Assembler.Block>> factors = new LinkedHashMap<>();
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        if (term < row.terms()) {
          factors.put(
              i,
              List.of(gatherer.gather(row.left.get(term)), gatherer.gather(row.right.get(term))));
        }
      }
      factors.forEach(
          (i, ab) -> sums.set(i, code.multiplyAdd(sums.get(i), ab.get(0), ab.get(1), true)));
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
    blocks.forEach((place, lanes) -> results.put(place, gatherer.gather(new Row.Operand(lanes))));
    results.forEach((place, block) -> code.store(place.operand(), place.index(), block));
    List<Node.Place> inputs =
        loaded.keySet().stream()
            .filter(place -> place.operand() != Trace.CONSTANTS)
            .sorted(Comparator.comparing(Node.Place::index))
            .toList();
    if (isOneValue(inputs)
        && isOneValue(List.copyOf(results.keySet()))
        && inputs.size() == results.size()) {
      code.closeLoop(List.copyOf(results.values()), Lists.map(inputs, loaded::get));
    }
  }

  /** Whether these are the first blocks of one operand, in order. */
  private static boolean isOneValue(List<Node.Place> blocks) {
    return IntStream.range(0, blocks.size())
        .allMatch(i -> blocks.get(i).equals(new Node.Place(blocks.get(0).operand(), i)));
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
