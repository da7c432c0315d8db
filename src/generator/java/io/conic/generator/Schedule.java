package io.conic.generator;

import io.conic.generator.Value.Kind;
import io.conic.generator.Value.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns a formula into a list of steps, and proves that none overflows. A sum that is used once is
 * merged into its user, and carries are put only where a weight would pass its limit. A formula
 * that cannot be made to fit fails the build.
 */
final class Schedule {
  /** Computes {@code value} from earlier values. */
  record Step(Value value, List<Term> terms, boolean carried) {}

  private final Radix radix;
  private final Set<Value> order = new LinkedHashSet<>();
  private final Map<Value, Integer> uses = new HashMap<>();
  private final Set<Value> stored = new HashSet<>();
  private final Set<Value> carried = new HashSet<>();

  private Schedule(Radix radix) {
    this.radix = radix;
  }

  /** The last steps are the outputs, in order, so that a result may overwrite its operands. */
  static List<Step> of(Radix radix, List<Value> results) {
    Schedule schedule = new Schedule(radix);
    List<Value> outputs = new ArrayList<>();
    results.forEach(result -> outputs.add(schedule.output(result, outputs.size())));
    for (Value output : outputs) {
      output.terms.forEach(term -> schedule.visit(term.value(), output));
    }
    schedule.order.forEach(schedule::fit);
    outputs.forEach(schedule::fit);
    List<Step> steps = new ArrayList<>();
    for (Value value : schedule.order) {
      if (value.kind != Kind.INPUT && !schedule.isMerged(value)) {
        steps.add(schedule.step(value));
      }
    }
    outputs.forEach(output -> steps.add(schedule.step(output)));
    return steps;
  }

  /**
   * Part of a product that adds an input which an earlier output overwrites is summed beforehand.
   */
  private Value output(Value result, int position) {
    List<Value> addends = result.expansion().keySet().stream().map(term -> term.get(0)).toList();
    if (addends.stream().anyMatch(addend -> addend.kind == Kind.REDUCTION)
        && addends.stream()
            .anyMatch(addend -> addend.kind == Kind.INPUT && addend.index < position)) {
      stored.add(result);
      return result.copy();
    }
    return result;
  }

  private void visit(Value value, Value user) {
    if (user.kind != Kind.SUM) {
      stored.add(value);
    }
    if (uses.merge(value, 1, Integer::sum) == 1) {
      value.terms.forEach(term -> visit(term.value(), value));
      order.add(value);
    }
  }

  private void fit(Value value) {
    if (value.kind == Kind.PRODUCT) {
      value.terms.stream()
          .map(Term::value)
          .filter(factor -> weight(factor) > radix.factorWeight())
          .forEach(carried::add);
    } else if (value.kind == Kind.REDUCTION) {
      long products = value.operand(0).expansion().values().stream().mapToLong(Math::abs).sum();
      require(radix.reduces(products), "a sum of products is too large to reduce");
    } else if (value.kind == Kind.SUM) {
      while (weight(value) > (value.isWide() ? radix.wideWeight() : radix.narrowWeight())) {
        Value heaviest =
            value.terms.stream().map(Term::value).max(Comparator.comparing(this::weight)).get();
        require(weight(heaviest) > 1, "a coefficient is too large for the limbs");
        carried.add(heaviest);
      }
    }
  }

  private long weight(Value value) {
    if (value.kind != Kind.SUM || carried.contains(value)) {
      return 1;
    }
    return value.terms.stream().mapToLong(t -> Math.abs(t.coefficient()) * weight(t.value())).sum();
  }

  private boolean isMerged(Value value) {
    return value.kind == Kind.SUM
        && uses.getOrDefault(value, 0) == 1
        && !stored.contains(value)
        && !carried.contains(value);
  }

  private Step step(Value value) {
    if (value.kind == Kind.PRODUCT || value.kind == Kind.REDUCTION) {
      return new Step(value, value.terms, false);
    }
    Map<Value, Long> merged = new LinkedHashMap<>();
    if (value.kind == Kind.INPUT) {
      merged.put(value, 1L);
    }
    merge(value, 1, merged);
    List<Term> terms = new ArrayList<>();
    merged.forEach((operand, coefficient) -> terms.add(new Term(coefficient, operand)));
    terms.removeIf(term -> term.coefficient() == 0);
    terms.sort(Comparator.comparing(Term::coefficient).reversed());
    return new Step(value, terms, carried.contains(value));
  }

  private void merge(Value sum, long factor, Map<Value, Long> into) {
    for (Term term : sum.terms) {
      if (isMerged(term.value())) {
        merge(term.value(), factor * term.coefficient(), into);
      } else {
        into.merge(term.value(), factor * term.coefficient(), Long::sum);
      }
    }
  }

  private void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalStateException(problem + " of " + radix);
    }
  }
}
