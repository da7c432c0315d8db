package io.conic.conformance;

import java.util.ArrayList;
import java.util.List;

/** What passed, failed and was skipped. Its text is a table of cases by curve and service. */
public final class Report {
  private static final String CELL = "%-18s";

  private final String title;
  private final List<Result> results = new ArrayList<>();

  /** How a case ended. */
  public enum Outcome {
    PASSED,
    FAILED,
    SKIPPED
  }

  /** One case, with the reason why it did not pass. */
  public record Result(String curve, String service, String name, Outcome outcome, String reason) {}

  Report(String title) {
    this.title = title;
  }

  void add(Result result) {
    results.add(result);
  }

  /** Returns the cases that ended in this way. */
  public List<Result> all(Outcome outcome) {
    return results.stream().filter(result -> result.outcome == outcome).toList();
  }

  /** A run in which nothing could be tried does not pass. */
  public boolean isPass() {
    return all(Outcome.FAILED).isEmpty() && !all(Outcome.PASSED).isEmpty();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(title + ": cases passed / all cases\n\n");
    List<String> services = results.stream().map(Result::service).distinct().sorted().toList();
    row(text, "", services);
    for (String curve : results.stream().map(Result::curve).distinct().toList()) {
      row(text, curve, services.stream().map(service -> cell(curve, service)).toList());
    }
    text.append('\n');
    for (Result failed : all(Outcome.FAILED)) {
      text.append(
          "FAILED %s, %s, %s: %s\n"
              .formatted(failed.curve, failed.service, failed.name, failed.reason));
    }
    all(Outcome.SKIPPED).stream()
        .map(
            skipped ->
                "SKIPPED " + skipped.curve + ", " + skipped.service + ": " + skipped.reason + "\n")
        .distinct()
        .forEach(text::append);
    return text
        + "%d passed, %d failed, %d skipped\n"
            .formatted(
                all(Outcome.PASSED).size(),
                all(Outcome.FAILED).size(),
                all(Outcome.SKIPPED).size());
  }

  private String cell(String curve, String service) {
    List<Result> cases =
        results.stream().filter(r -> r.curve.equals(curve) && r.service.equals(service)).toList();
    return cases.stream().filter(r -> r.outcome == Outcome.PASSED).count() + " / " + cases.size();
  }

  private static void row(StringBuilder text, String head, List<String> cells) {
    StringBuilder line = new StringBuilder("%-12s".formatted(head));
    cells.forEach(cell -> line.append(CELL.formatted(cell)));
    text.append(line.toString().stripTrailing()).append('\n');
  }
}
