package io.conic.command;

import io.conic.command.formats.KeyFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists a key file. */
@Command(
    name = "meetings",
    description =
        "Lists the meetings whose keys NAME.p12 holds, with the newest last. It needs no password.")
final class MeetingsStep extends SecretStep {
  @Parameters(paramLabel = "NAME.p12", description = "your shared keys")
  private Path keys = Path.of("");

  @Override
  void run() throws IOException {
    System.out.println(list(KeyFile.read(input(keys)).entries()));
  }

  static String list(List<KeyFile.Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                entry
                    + entry
                        .note()
                        .map(note -> "; its key has the fingerprint " + note.key())
                        .orElse(""))
        .collect(Collectors.joining(System.lineSeparator()));
  }
}
