package io.conic.internal.vector;

import io.conic.internal.support.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Places a formula's reductions, which cost ten times as much as its products. Nothing is reduced
 * but results and intermediates, and an intermediate is not if it is a small sum of values that
 * already are.
 */
final class Reductions {
  /** A heavier sum would outgrow its bounds. */
  private static final int HEAVIEST_SUM = 32;

  /** The elimination gives up at coefficients so large that their products might overflow. */
  private static final long HEAVIEST_ROW = 1L << 24;

  /** What each new variable reduces. It is written in inputs, constants and earlier ones. */
  final Map<Integer, Polynomial> reduced = new LinkedHashMap<>();

  /** The results, each linear in the same variables. */
  final List<Polynomial> results;

  private final Trace trace;

  /** The trace's named values, in the same form. */
  private final Map<Integer, Polynomial> resolved = new HashMap<>();

  /** Polynomials that are zero, each without the last terms of those before it. */
  private final List<Polynomial> identities = new ArrayList<>();

  Reductions(Trace trace) {
    this.trace = trace;
    Set<Integer> ofResults = new HashSet<>();
    trace.results.forEach(result -> addVariables(ofResults, result));
    for (Map<Integer, Polynomial> level : levels(ofResults)) {
      level.replaceAll((variable, value) -> substitute(value));
      List<Integer> order = new ArrayList<>(level.keySet());
      // A result is reduced in any case, and short values are the likeliest parts of others.
      order.sort(
          Comparator.comparingInt(
              v -> ofResults.contains(v) ? 0 : Objects.requireNonNull(level.get(v)).size()));
      identities.clear();
      for (int variable : order) {
        Polynomial value = Objects.requireNonNull(level.get(variable));
        resolved.put(
            variable,
            ofResults.contains(variable) ? reduce(value) : resolve(value, level.values()));
      }
    }
    results = Lists.map(trace.results, this::substitute);
  }

  /** Groups the named values that the results need by how many others they wait for in turn. */
  private Collection<Map<Integer, Polynomial>> levels(Set<Integer> ofResults) {
    List<Map.Entry<Polynomial, Integer>> named = new ArrayList<>(trace.named.entrySet());
    Set<Integer> needed = new HashSet<>(ofResults);
    for (int i = named.size() - 1; i >= 0; i--) {
      if (needed.contains(named.get(i).getValue())) {
        addVariables(needed, named.get(i).getKey());
      }
    }
    Map<Integer, Integer> depths = new HashMap<>();
    Map<Integer, Map<Integer, Polynomial>> levels = new TreeMap<>();
    for (Map.Entry<Polynomial, Integer> entry : named) {
      Polynomial value = entry.getKey();
      int depth = 0;
      for (int term = 0; term < value.size(); term++) {
        depth = Math.max(depth, depths.getOrDefault(value.left(term), 0));
        depth = Math.max(depth, depths.getOrDefault(value.right(term), 0));
      }
      depths.put(entry.getValue(), depth + 1);
      if (needed.contains(entry.getValue())) {
        levels.computeIfAbsent(depth, unused -> new TreeMap<>()).put(entry.getValue(), value);
      }
    }
    return levels.values();
  }

  private static void addVariables(Set<Integer> variables, Polynomial value) {
    for (int term = 0; term < value.size(); term++) {
      variables.add(value.left(term));
      variables.add(value.right(term));
    }
  }

  /** This is also where a trade such as (a + b)^2 - a^2 - b^2 turns back into a product. */
  private Polynomial substitute(Polynomial value) {
    Polynomial sum = Polynomial.ZERO;
    for (int term = 0; term < value.size(); term++) {
      sum =
          sum.plus(value.coefficient(term), form(value.left(term)).times(form(value.right(term))));
    }
    return sum;
  }

  private Polynomial form(int variable) {
    return resolved.getOrDefault(variable, Polynomial.of(1, variable));
  }

  private Polynomial resolve(Polynomial value, Collection<Polynomial> level) {
    if (value.isLinear()) {
      return value;
    }
    // The variable stands for the value, and so keeps count of what it was multiplied by.
    Polynomial self = Polynomial.of(1, trace.newVariable());
    Polynomial identity = eliminate(value.plus(-1, self));
    long sign = -identity.coefficientLike(self, 0);
    Polynomial sum = identity.plus(sign, self).times(sign);
    if (sum.isLinear() && Math.abs(sign) == 1 && sum.weight() <= HEAVIEST_SUM) {
      return sum;
    }
    // A reduction makes any coefficient small again, so it takes in all that the level can spare.
    Polynomial primitive = value.over(value.content());
    long common = 0;
    for (Polynomial other : level) {
      common = Polynomial.gcd(common, multipleWithin(other, primitive));
    }
    return reduce(primitive.times(common)).times(value.content() / common);
  }

  /** Returns the number by which a part's terms are all multiplied in the whole, or else zero. */
  private static long multipleWithin(Polynomial whole, Polynomial part) {
    long multiple = whole.coefficientLike(part, 0) / part.coefficient(0);
    for (int term = 0; term < part.size() && multiple != 0; term++) {
      multiple =
          whole.coefficientLike(part, term) == multiple * part.coefficient(term) ? multiple : 0;
    }
    return multiple;
  }

  private Polynomial reduce(Polynomial value) {
    int variable = trace.newVariable();
    reduced.put(variable, value);
    Polynomial identity = eliminate(value.plus(-1, Polynomial.of(1, variable)));
    if (!identity.isLinear() && identity.weight() < HEAVIEST_ROW) {
      identities.add(identity);
    }
    return Polynomial.of(1, variable);
  }

  /** Gauss's elimination without fractions, on a polynomial that is zero. */
  private Polynomial eliminate(Polynomial zero) {
    Polynomial rest = zero;
    for (Polynomial identity : identities) {
      int last = identity.size() - 1;
      long found = rest.coefficientLike(identity, last);
      if (found != 0 && rest.weight() < HEAVIEST_ROW) {
        rest = rest.times(identity.coefficient(last)).plus(-found, identity);
        rest = rest.over(rest.content());
      }
    }
    return rest;
  }
}
