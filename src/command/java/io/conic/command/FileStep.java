package io.conic.command;

import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.files.Output;
import io.conic.command.files.Screen;
import io.conic.command.files.Secrets;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A step that turns one file into another. */
abstract class FileStep extends SecretStep {
  @Parameters(index = "0", paramLabel = "NAME.p12", description = "your shared keys")
  Path keys = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "the file to read, or - for standard input")
  Path file = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "the file to write, or - for standard output, the default for standard input")
  @Nullable Path output;

  @Option(names = "--force", description = "replaces a file that exists, but never destroys a key")
  private boolean force;

  final Output target(Input source, String usualName) throws IOException {
    if (output == null) {
      return new Output(
          Path.of(source.isStandard() || file.startsWith("/dev/fd") ? "-" : usualName),
          force,
          sources());
    }
    if (!output.toString().equals("-") && Secrets.areIn(output)) {
      throw new Failure(output + " holds a secret, which -o never replaces; choose another name");
    }
    return new Output(output, force, sources());
  }

  /** Keeps the words out of the data. */
  static void report(Output target, String words) {
    if (target.isStream()) {
      Screen.remark(words);
    } else {
      Screen.say(words);
    }
  }
}
