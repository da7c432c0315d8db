package io.conic.generator;

import io.conic.generator.Schedule.Step;
import io.conic.generator.Value.Kind;
import io.conic.generator.Value.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Writes an extension field's operations as static calls to its prime field's kernels. Intermediate
 * values live in the thread's scratch array {@code t}.
 */
final class ExtensionWriter {
  /** Keeps each method well below the size that HotSpot refuses to compile. */
  private static final int CALLS_PER_METHOD = 48;

  private final Source out;
  private final String prime;
  private final Radix radix;
  private final Map<String, String> sumNames = new HashMap<>();
  private final Map<Value, Integer> slots = new HashMap<>();
  private final BitSet taken = new BitSet();

  ExtensionWriter(Source out, String prime, Radix radix) {
    this.out = out;
    this.prime = prime;
    this.radix = radix;
  }

  void write(Operation operation) {
    List<String> calls = calls(operation.formula().reduced().values());
    int end =
        slots.entrySet().stream().mapToInt(s -> s.getValue() + size(s.getKey())).max().orElse(0);
    out.line("@Override public void %s(%s) {", operation.name(), operation.declaration());
    if (end > 0 || calls.size() > CALLS_PER_METHOD) {
      out.line("long[] t = Scratch.atLeast(%d);", end * radix.limbs());
    }
    for (int i = 0; i < calls.size(); i++) {
      if (i > 0 && i % CALLS_PER_METHOD == 0) {
        out.line("%sFrom%d(%s, t);", operation.name(), i, operation.arguments()).end();
        out.line(
            "private static void %sFrom%d(%s, long[] t) {",
            operation.name(), i, operation.declaration());
      }
      out.line("%s;", calls.get(i));
    }
    out.end();
  }

  private List<String> calls(List<Value> outputs) {
    List<Step> steps = Schedule.of(radix, outputs);
    Map<Value, Step> lastUse = new HashMap<>();
    steps.forEach(step -> step.terms().forEach(term -> lastUse.put(term.value(), step)));
    slots.clear();
    taken.clear();
    List<String> calls = new ArrayList<>();
    for (Step step : steps) {
      int output = calls.size() - (steps.size() - outputs.size());
      String target = output < 0 ? allocate(step.value()) : "r, " + output * radix.limbs();
      calls.add(call(step, target, output >= 0));
      for (Term term : step.terms()) {
        Integer slot = slots.get(term.value());
        if (slot != null && step.equals(lastUse.get(term.value()))) {
          taken.clear(slot, slot + size(term.value()));
        }
      }
    }
    return calls;
  }

  private String call(Step step, String target, boolean isOutput) {
    Value value = step.value();
    if (value.kind == Kind.REDUCTION) {
      return prime + ".reduce(" + target + ", " + place(value.operand(0)) + ")";
    }
    if (value.kind == Kind.PRODUCT) {
      String first = target + ", " + place(value.operand(0));
      return value.operand(0).equals(value.operand(1))
          ? prime + ".squareWide(" + first + ")"
          : prime + ".multiplyWide(" + first + ", " + place(value.operand(1)) + ")";
    }
    // Double-length operands are all in scratch, so their offsets say enough.
    return step.terms().stream()
        .map(term -> ", " + (value.isWide() ? slot(term.value()) : place(term.value())))
        .collect(Collectors.joining("", sumMethod(step, isOutput) + "(" + target, ")"));
  }

  /** Names the method for a sum of this shape, and writes it when it is new. */
  private String sumMethod(Step step, boolean isOutput) {
    boolean wide = step.value().isWide();
    List<Long> coefficients = step.terms().stream().map(Term::coefficient).toList();
    String kind =
        isOutput ? "normalise" : (wide ? "wide" : "narrow") + (step.carried() ? "Carry" : "Sum");
    String known = sumNames.get(kind + coefficients);
    if (known != null) {
      return known;
    }
    String name = kind + sumNames.size();
    sumNames.put(kind + coefficients, name);
    StringBuilder parameters = new StringBuilder();
    StringBuilder template = new StringBuilder("0");
    for (int i = 0; i < coefficients.size(); i++) {
      parameters.append(wide ? "" : ", long[] a" + i).append(", int i" + i);
      long c = coefficients.get(i);
      template.append(c < 0 ? " - " : " + ").append(Math.abs(c) == 1 ? "" : Math.abs(c) + " * ");
      template.append(wide ? "r" : "a" + i).append("[i" + i + " + #]");
    }
    IntFunction<String> limb =
        k -> template.toString().replaceFirst("^0 \\+ ", "").replace("#", "" + k);
    int length = size(step.value()) * radix.limbs();
    out.line("private static void %s(long[] r, int o%s) {", name, parameters);
    if (isOutput) {
      SumWriter.normalised(out, radix, limb);
    } else if (step.carried()) {
      SumWriter.carried(out, radix, length, limb);
    } else {
      SumWriter.plain(out, length, limb);
    }
    out.end();
    return name;
  }

  private String allocate(Value value) {
    int slot = 0;
    while (!taken.get(slot, slot + size(value)).isEmpty()) {
      slot++;
    }
    taken.set(slot, slot + size(value));
    slots.put(value, slot);
    return place(value);
  }

  private String place(Value value) {
    return value.kind == Kind.INPUT
        ? value.array + ", " + value.index * radix.limbs()
        : "t, " + slot(value);
  }

  private int slot(Value value) {
    return slots.getOrDefault(value, -1) * radix.limbs();
  }

  private static int size(Value value) {
    return value.isWide() ? 2 : 1;
  }
}
