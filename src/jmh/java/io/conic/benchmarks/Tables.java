package io.conic.benchmarks;

import io.conic.pairing.PairingCurve;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One run's figures and their ratios, as Markdown. Rows with nothing measured are left out. */
record Tables(Map<Job, Figure> figures) {
  double time(Library library, String curve, Work work) {
    return figure(library, curve, work).milliseconds();
  }

  @Override
  public String toString() {
    return peers() + shares() + curves() + routes() + scaling();
  }

  private String peers() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (Work work : Suite.COMPARED) {
      double ours = ours(Suite.BLS12, work);
      double bouncyCastle = time(Library.BOUNCY_CASTLE, Suite.BLS12, work);
      double blst = time(Library.BLST, Suite.BLS12, work);
      rows.put(
          work.title,
          new double[] {
            ours, bouncyCastle, blst, bouncyCastle / ours, ours / blst, ours(Suite.ED10, work)
          });
    }
    return table(
        "BLS12-381, ms | Conic | Bouncy Castle | blst"
            + " | Speed / Bouncy Castle's | Time / blst's | Conic on Ed10-491",
        rows);
  }

  private String shares() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (String curve : List.of(Suite.BLS12, Suite.ED10)) {
      double single = ours(curve, Work.VERIFY);
      double batched = ours(curve, Work.BATCH) / Work.BATCH.size();
      rows.put(curve, new double[] {ours(curve, Work.FAST_AGGREGATE) / single, batched / single});
    }
    return table("In single verifications | Fast aggregate, 512 keys | One of a batch of 64", rows);
  }

  private String curves() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (String curve : PairingCurve.names()) {
      Figure pairing = figure(Library.CONIC, curve, Work.PAIRING);
      double ours = pairing.milliseconds();
      double pari = time(Library.PARI, curve, Work.PAIRING);
      double agreement = ours(curve, Work.AGREEMENT);
      rows.put(
          curve,
          new double[] {
            ours,
            pari,
            pari / ours,
            agreement,
            agreement / ours,
            ours(curve, Work.PAIRING_ALL_WARM) / ours,
            pairing.bytes() / 1000
          });
    }
    return table(
        "Curve | Pairing, ms | PARI, ms | Speed / PARI's | Agreement, ms"
            + " | Agreement / pairing | All curves warm / alone | KB a pairing",
        rows);
  }

  private String routes() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (String curve : Suite.EDWARDS) {
      rows.put(curve, Suite.ROUTES.stream().mapToDouble(work -> ours(curve, work)).toArray());
    }
    return table(
        Suite.ROUTES.stream()
            .map(work -> work.title)
            .collect(Collectors.joining(" | ", "Miller loop, ms | ", "")),
        rows);
  }

  private String scaling() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (Work work : Suite.SCALING) {
      double time = ours(Suite.BLS12, work);
      rows.put(work.title, new double[] {time, time / work.size()});
    }
    return table("BLS12-381 under -Xmx64m | ms | ms an item", rows);
  }

  private double ours(String curve, Work work) {
    return time(Library.CONIC, curve, work);
  }

  private Figure figure(Library library, String curve, Work work) {
    return figures.getOrDefault(new Job(library, curve, work), Figure.NONE);
  }

  private static String table(String head, Map<String, double[]> rows) {
    StringBuilder body = new StringBuilder();
    rows.forEach(
        (title, cells) -> {
          if (!Arrays.stream(cells).allMatch(Double::isNaN)) {
            body.append(
                Arrays.stream(cells)
                    .mapToObj(Tables::number)
                    .collect(Collectors.joining(" | ", "| " + title + " | ", " |\n")));
          }
        });
    int columns = rows.values().iterator().next().length;
    return body.isEmpty()
        ? ""
        : "| " + head + " |\n|---|" + "--:|".repeat(columns) + "\n" + body + "\n";
  }

  /** Three significant digits. */
  static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
  }
}
