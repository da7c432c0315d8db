package io.conic.benchmarks;

import io.conic.internal.support.Lists;
import io.conic.pairing.PairingCurve;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run's figures and their ratios, as Markdown. Rows with nothing measured are left out. */
record Tables(Map<Job, Figure> figures) {
  double time(Library library, String curve, Work work) {
    return figure(library, curve, work).milliseconds();
  }

  @Override
  public String toString() {
    return peers()
        + ratios()
        + curves()
        + routes()
        + bbs()
        + scaling()
        + precompiles()
        + kzg()
        + baseline();
  }

  private String peers() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (Work work : Lists.join(List.copyOf(BlstTasks.OFFERED), List.of(Work.PAIRING_TWO_LANES))) {
      double scalar = time(Library.SCALAR, Suite.BLS12, work);
      double vector = time(Library.VECTOR, Suite.BLS12, work);
      double blst = time(Library.BLST, Suite.BLS12, work);
      rows.put(
          work.title,
          new double[] {
            scalar,
            vector,
            blst,
            time(Library.BOUNCY_CASTLE, Suite.BLS12, work),
            scalar / blst,
            vector / blst
          });
    }
    return table(
        "BLS12-381 | Scalar, ms | Vector, ms | blst, ms | Bouncy Castle, ms | Scalar / blst | Vector / blst",
        rows);
  }

  private String ratios() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (String curve : List.of(Suite.BLS12, Suite.ED10)) {
      rows.put(
          "Fast aggregate of 512 keys on " + curve + ", in verifications",
          ratio(curve, Work.FAST_AGGREGATE, Work.VERIFY, 1));
      rows.put(
          "One of a batch of 64 on " + curve + ", in verifications",
          ratio(curve, Work.BATCH, Work.VERIFY, 1.0 / Work.BATCH.size));
    }
    rows.put(
        "Exchange from the peers' bytes on Ed10-491, in pairings",
        ratio(Suite.ED10, Work.AGREEMENT_FROM_BYTES, Work.PAIRING, 1));
    rows.put(
        "A meeting on Ed10-491, in plain exchanges with key generation",
        ratio(Suite.ED10, Work.MEETING, Work.EXCHANGE, 1));
    rows.put(
        "Sum of 4,096 multiples in G1, speed against one each",
        ratio(Suite.BLS12, Work.MULTIPLICATION, Work.SUM_OF_MULTIPLES, Work.SUM_OF_MULTIPLES.size));
    for (Work[] two :
        new Work[][] {
          {Work.MULTIPLICATION, Work.MULTIPLICATION_PREPARED},
          {Work.MULTIPLICATION_G2, Work.MULTIPLICATION_G2_PREPARED},
          {Work.PAIRING, Work.PAIRING_PREPARED},
          {Work.SUM_OF_MULTIPLES, Work.SUM_PREPARED},
          {Work.BATCH, Work.BATCH_GROWING}
        }) {
      rows.put(two[1].title + ", against the plain call", ratio(Suite.BLS12, two[1], two[0], 1));
    }
    rows.put(
        "Batch of 1,000, speed on two threads against one",
        ratio(Suite.BLS12, Work.BATCH_ONE_THREAD, Work.BATCH_TWO_THREADS, 1));
    for (Work work : EnumSet.range(Work.COMBINE_67, Work.VERIFY_PARTIAL)) {
      rows.put(work.title + ", in verifications", ratio(Suite.BLS12, work, Work.VERIFY, 1));
    }
    rows.put(
        "Opening a keystore, against its scrypt alone",
        ratio(Suite.BLS12, Work.KEYSTORE, Work.SCRYPT, 1));
    rows.put(
        "Pairing on BN254, against one on BLS12-381",
        both(
            ours -> time(ours, Suite.BN254, Work.PAIRING) / time(ours, Suite.BLS12, Work.PAIRING)));
    rows.put(
        "Pairing on BN254, speed against Milagro's",
        both(
            ours ->
                time(Library.MILAGRO, Suite.BN254, Work.PAIRING)
                    / time(ours, Suite.BN254, Work.PAIRING)));
    return table("Ratio | Scalar | Vector", rows);
  }

  private String curves() {
    Map<String, double[]> times = new LinkedHashMap<>();
    Map<String, double[]> details = new LinkedHashMap<>();
    for (String curve : PairingCurve.names()) {
      times.put(
          curve,
          Suite.HEADLINE.stream()
              .flatMapToDouble(work -> Arrays.stream(both(ours -> time(ours, curve, work))))
              .toArray());
      double[] pari = {
        time(Library.PARI, curve, Work.PAIRING) / time(Library.SCALAR, curve, Work.PAIRING)
      };
      details.put(
          curve,
          Stream.of(
                  pari,
                  ratio(curve, Work.PAIRING_ALL_WARM, Work.PAIRING, 1),
                  both(ours -> figure(ours, curve, Work.PAIRING).bytes() / 1000))
              .flatMapToDouble(Arrays::stream)
              .toArray());
    }
    return table(
            Suite.HEADLINE.stream()
                .map(work -> work.title + " | in lanes")
                .collect(Collectors.joining(" | ", "ms | ", "")),
            times)
        + table(
            "A pairing | Speed / PARI's | All curves warm / alone | in lanes | KB allocated | in lanes",
            details);
  }

  private String routes() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (String curve : Suite.EDWARDS) {
      rows.put(
          curve,
          Suite.ROUTES.stream().mapToDouble(work -> time(Library.SCALAR, curve, work)).toArray());
    }
    return table(
        Suite.ROUTES.stream()
            .map(work -> work.title)
            .collect(Collectors.joining(" | ", "Miller loop, ms | ", "")),
        rows);
  }

  private String bbs() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (Work work : Suite.BBS) {
      rows.put(
          work.title,
          DoubleStream.concat(
                  Arrays.stream(both(ours -> time(ours, Suite.BLS12, work))),
                  Arrays.stream(ratio(Suite.BLS12, work, Work.VERIFY_BESIDE_BBS, 1)))
              .toArray());
    }
    return table(
        "BBS | Scalar, ms | Vector, ms | Scalar, in BLS verifications | Vector, in BLS verifications",
        rows);
  }

  private String scaling() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    Suite.SCALING.forEach(
        work -> rows.put(work.title, both(ours -> time(ours, Suite.BLS12, work) / work.size)));
    return table("BLS12-381 under -Xmx64m, ms an item | Scalar | Vector", rows);
  }

  private String precompiles() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    Suite.PRECOMPILES.forEach(work -> rows.put(work.title, against(Library.BLST, work).toArray()));
    Map<String, double[]> bn = new LinkedHashMap<>();
    for (Work work : List.of(Work.CHECK_2, Work.CHECK_8)) {
      bn.put(
          work.title + ", against BLS12-381",
          both(ours -> time(ours, Suite.BN254, work) / time(ours, Suite.BLS12, work)));
      bn.put(
          work.title + ", against Milagro",
          both(ours -> time(ours, Suite.BN254, work) / time(Library.MILAGRO, Suite.BN254, work)));
    }
    return table("EIP-2537 | blst, ms | Scalar / blst | Vector / blst", rows)
        + table("Time on BN254 | Scalar | Vector", bn);
  }

  private String kzg() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (Work work : Suite.KZG) {
      double vector = time(Library.VECTOR, Suite.BLS12, work);
      DoubleStream more =
          DoubleStream.of(
              vector / time(Library.C_KZG_8, Suite.BLS12, work),
              vector / time(Library.TWO_THREADS_VECTOR, Suite.BLS12, work));
      rows.put(work.title, DoubleStream.concat(against(Library.C_KZG, work), more).toArray());
    }
    return table(
        "KZG | c-kzg, ms | Scalar / c-kzg | Vector / c-kzg | Vector / precompute 8 | Speed on two threads",
        rows);
  }

  /** Returns a peer's time, and those of both back ends over it. */
  private DoubleStream against(Library peer, Work work) {
    double theirs = time(peer, Suite.BLS12, work);
    return DoubleStream.concat(
        DoubleStream.of(theirs),
        Arrays.stream(both(ours -> time(ours, Suite.BLS12, work) / theirs)));
  }

  private String baseline() {
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (String curve : List.of(Suite.BLS12, Suite.ED10)) {
      for (Work work : Work.values()) {
        rows.put(
            curve + ", " + work.title,
            both(
                ours ->
                    time(ours, curve, work)
                        / time(Suite.BASELINES.get(Suite.BACK_ENDS.indexOf(ours)), curve, work)));
      }
    }
    return table("Time against the baseline's | Scalar | Vector", rows);
  }

  private double[] ratio(String curve, Work above, Work below, double factor) {
    return both(ours -> factor * time(ours, curve, above) / time(ours, curve, below));
  }

  private static double[] both(ToDoubleFunction<Library> figure) {
    return Suite.BACK_ENDS.stream().mapToDouble(figure).toArray();
  }

  private Figure figure(Library library, String curve, Work work) {
    return figures.getOrDefault(new Job(library, curve, work), Figure.NONE);
  }

  private static String table(String head, Map<String, double[]> rows) {
    StringBuilder body = new StringBuilder();
    rows.forEach(
        (title, cells) -> {
          if (!Arrays.stream(cells).allMatch(Double::isNaN)) {
            body.append(row(title, cells));
          }
        });
    int columns = rows.values().iterator().next().length;
    return body.isEmpty()
        ? ""
        : "| " + head + " |\n|---|" + "--:|".repeat(columns) + "\n" + body + "\n";
  }

  static String row(String title, double[] cells) {
    return Arrays.stream(cells)
        .mapToObj(Tables::number)
        .collect(Collectors.joining(" | ", "| " + title + " | ", " |\n"));
  }

  /** Returns the median of each column. */
  static double[] medians(List<double[]> runs) {
    return IntStream.range(0, runs.get(0).length)
        .mapToDouble(
            i -> runs.stream().mapToDouble(run -> run[i]).sorted().toArray()[runs.size() / 2])
        .toArray();
  }

  /** Three significant digits. */
  static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
  }
}
