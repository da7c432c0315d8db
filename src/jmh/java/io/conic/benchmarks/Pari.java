package io.conic.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.conformance.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times the oracle's Tate pairing inside gp, on random points, with start-up left out. */
final class Pari {
  private static final String SCRIPT =
      """
      read("conformance/oracle/edwards.gp");
      setcurve(%s, %s, %s, %s, %s);
      P = vector(4, i, mul(point1(%s[1], %s[1]), random(n)));
      Q = vector(4, i, mul(point2(%s, %s), random(n)));
      once() = my(start = getwalltime(), count = 0); \\
        while(getwalltime() - start < 100, tate(P[count %% 4 + 1], Q[count %% 4 + 1]); count++); \\
        (getwalltime() - start) / count;
      best = once(); end = getwalltime() + 6000;
      while(getwalltime() < end, best = min(best, once()));
      printf("%%.4f", best);
      """;

  private Pari() {}

  static Figure tate(String curve) throws IOException, InterruptedException {
    Json parameters = Json.read(Path.of("conformance/oracle/curves.json")).get(curve);
    Json generators = Json.read(Path.of("conformance/vectors", curve + ".json")).get("generators");
    List<String> values = new ArrayList<>();
    List.of("p", "n", "h", "d", "subfieldModulus")
        .forEach(name -> values.add(parameters.text(name)));
    for (String group : List.of("g1", "g2")) {
      List.of("x", "y")
          .forEach(
              axis ->
                  values.add(generators.get(group).get(axis).value().toString().replace("\"", "")));
    }
    Process gp;
    try {
      gp = new ProcessBuilder("gp", "-q", "-f", "-s", "1G").redirectErrorStream(true).start();
    } catch (IOException e) {
      System.out.println("skipped PARI/GP: " + e.getMessage());
      return Figure.NONE;
    }
    try (OutputStream script = gp.getOutputStream()) {
      script.write(SCRIPT.formatted(values.toArray()).getBytes(UTF_8));
    }
    String output = new String(gp.getInputStream().readAllBytes(), UTF_8);
    gp.waitFor();
    return new Figure(Double.parseDouble(output.strip()), Double.NaN);
  }
}
