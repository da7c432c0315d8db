package io.conic.fuzz;

import io.conic.testing.Command;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs Jazzer: {@code Fuzzer TARGETS SECONDS}, where TARGETS is a regular expression. */
public final class Fuzzer {
  /** The classes whose branches guide the search. */
  public static final List<String> INSTRUMENTED =
      List.of(
          "io.conic.internal.key.**",
          "io.conic.internal.jca.**",
          "io.conic.internal.meeting.**",
          "io.conic.internal.ethereum.**",
          "io.conic.internal.scheme.**",
          "io.conic.internal.curves.edwards.EdwardsGroup",
          "io.conic.internal.math.group.Group",
          "io.conic.internal.curves.sextic.FlaggedFormat",
          "io.conic.internal.math.field.PrimeField",
          "com.fasterxml.jackson.core.json.**",
          "org.bouncycastle.asn1.**");

  private Fuzzer() {}

  public static void main(String[] arguments) throws Exception {
    Pattern chosen = Pattern.compile(arguments[0], Pattern.CASE_INSENSITIVE);
    if (Stream.of(Target.values()).map(Target::name).noneMatch(chosen.asPredicate())) {
      throw new IllegalArgumentException(
          "-Donly=" + arguments[0] + " matches none of " + List.of(Target.values()));
    }
    for (Target target : Target.values()) {
      if (chosen.matcher(target.name()).find()) {
        Path folder = Path.of("target", "fuzz", target.name());
        System.out.println(
            target
                + ": "
                + run(
                    List.of(target),
                    folder,
                    "-max_total_time=" + arguments[1],
                    "-report_slow_units=1",
                    "-timeout=20",
                    "-max_len=" + target.longestInput()));
      }
    }
  }

  /**
   * Gives each input to all targets, and returns a summary, which names slow inputs. A finding
   * fails. Both are left in the folder.
   */
  static String run(List<Target> targets, Path folder, String... options) throws Exception {
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    for (Target target : targets) {
      for (byte[] seed : target.seeds()) {
        Files.write(corpus.resolve("seed" + Arrays.hashCode(seed)), seed);
      }
    }
    String output =
        Command.run(
                folder,
                Command.jdkTool("java"),
                "-ea",
                Command.VECTOR_MODULE,
                "-Dio.conic.backend=scalar",
                targets.stream()
                    .map(Target::name)
                    .collect(Collectors.joining(",", "-Dconic.fuzz=", "")),
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Target.class.getName(),
                "--instrumentation_includes=" + String.join(File.pathSeparator, INSTRUMENTED),
                "--custom_hook_includes=" + String.join(File.pathSeparator, INSTRUMENTED),
                List.of(options),
                "corpus")
            .success();
    return output
        .lines()
        .filter(line -> line.matches("Done .*|Slowest unit.*|.*written to .*slow-unit.*"))
        .collect(Collectors.joining("\n"));
  }
}
