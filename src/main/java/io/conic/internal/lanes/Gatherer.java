package io.conic.internal.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Brings sums into lanes with few shuffles, by building on the sums that it has gathered before.
 */
final class Gatherer {
  /** Where a value lies. */
  record Location(Assembler.Block block, int lane) {}

  private record Term(Location from, long factor) {}

  /**
   * A way to a block: each lane's terms from gathered blocks, and the nodes that it still lacks.
   */
  private record Recipe(List<List<Term>> taken, List<Sum> rest) {}

  private final Packing packing;
  private final Assembler code;
  private final Function<Node, Location> locate;
  private final Map<List<Object>, Assembler.Block> done = new HashMap<>();
  private final Map<Assembler.Block, List<Sum>> contents = new LinkedHashMap<>();

  Gatherer(Packing packing, Assembler code, Function<Node, Location> locate) {
    this.packing = packing;
    this.code = code;
    this.locate = locate;
  }

  Assembler.Block gather(Row.Operand operand) {
    List<Object> key = List.of(operand.lanes, operand.reduced);
    Assembler.Block block = done.get(key);
    if (block == null) {
      block = gather(operand.lanes);
      block = operand.reduced ? code.finish(block) : block;
      done.put(key, block);
    }
    return block;
  }

  Assembler.Block gather(List<Sum> lanes) {
    // The same limit covers a sum that is reduced as it stands.
    if (lanes.stream().anyMatch(sum -> sum.weight() > packing.kernels.limits.budget())) {
      throw new IllegalStateException("a sum is too heavy for the vector kernels");
    }
    List<Assembler.Source> sources =
        sources(cheapest(new Recipe(lanes.stream().map(sum -> List.<Term>of()).toList(), lanes)));
    if (sources.size() == 1 && sources.get(0).isPlain(lanes.size())) {
      return sources.get(0).block();
    }
    Assembler.Block block = code.gather(sources);
    if (sources.size() > 1) {
      contents.put(block, lanes);
    }
    return block;
  }

  private Recipe cheapest(Recipe start) {
    Recipe best = start;
    int least = Assembler.price(sources(start));
    for (Map.Entry<Assembler.Block, List<Sum>> block : contents.entrySet()) {
      Recipe other = using(start, block.getKey(), block.getValue());
      int price = other.rest.equals(start.rest) ? least : Assembler.price(sources(other));
      if (price < least) {
        best = other;
        least = price;
      }
    }
    return best.rest.equals(start.rest) ? start : cheapest(best);
  }

  /** Each lane takes the longest part that the block holds. Nothing cancels, so no weight grows. */
  private static Recipe using(Recipe recipe, Assembler.Block block, List<Sum> held) {
    Recipe result = new Recipe(new ArrayList<>(recipe.taken), new ArrayList<>(recipe.rest));
    for (int lane = 0; lane < recipe.rest.size(); lane++) {
      Sum wanted = recipe.rest.get(lane);
      int longest = 0;
      for (int turn = 0; turn < held.size(); turn++) {
        int from = (lane + turn) % held.size();
        Sum part = held.get(from);
        long factor = part.terms().size() > longest ? wanted.multipleWithin(part) : 0;
        if (factor != 0) {
          longest = part.terms().size();
          List<Term> terms = new ArrayList<>(recipe.taken.get(lane));
          terms.add(new Term(new Location(block, from), factor));
          result.taken.set(lane, terms);
          result.rest.set(lane, wanted.plus(-factor, part));
        }
      }
    }
    return result;
  }

  private List<Assembler.Source> sources(Recipe recipe) {
    Map<Assembler.Block, List<Assembler.Source>> byBlock = new LinkedHashMap<>();
    for (int lane = 0; lane < recipe.rest.size(); lane++) {
      List<Term> terms = new ArrayList<>(recipe.taken.get(lane));
      recipe.rest.get(lane).terms().forEach((n, c) -> terms.add(new Term(locate.apply(n), c)));
      for (Term term : terms) {
        place(byBlock.computeIfAbsent(term.from.block, unused -> new ArrayList<>()), term, lane);
      }
    }
    return byBlock.values().stream().flatMap(List::stream).toList();
  }

  /** Terms that stay in their lanes keep together where they can, and then need no shuffle. */
  private void place(List<Assembler.Source> sources, Term term, int lane) {
    Assembler.Source chosen = null;
    for (Assembler.Source source : sources) {
      if (source.factors()[lane] == 0
          && (chosen == null || source.movesLanes() == (term.from.lane != lane))) {
        chosen = source;
      }
    }
    int lanes = packing.kernels.lanes;
    if (chosen == null) {
      chosen = new Assembler.Source(term.from.block, new int[lanes], new double[lanes]);
      sources.add(chosen);
    }
    for (int copy = lane; copy < lanes; copy += packing.perBlock) {
      chosen.lanes()[copy] = term.from.lane + copy - lane;
      chosen.factors()[copy] = term.factor;
    }
  }
}
