package io.conic.command;

import io.conic.command.files.Screen;
import io.conic.command.formats.KeyFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists a key file. */
@Command(
    name = "meetings",
    description =
        "Lists the meetings whose keys NAME.p12 holds, with the newest last. It needs no password,"
            + " so it cannot tell whether the file was altered.")
final class MeetingsStep extends SecretStep {
  @Parameters(paramLabel = "NAME.p12", description = "your shared keys")
  private Path keys = Path.of("");

  @Override
  void run() throws IOException {
    KeyFile file = KeyFile.read(input(keys));
    file.missingMac().ifPresent(Screen::warn);
    list(file.entries()).forEach(Screen::say);
  }

  static List<String> list(List<KeyFile.Entry> entries) {
    return entries.stream()
        .map(
            entry ->
                entry
                    + entry
                        .note()
                        .map(note -> "; its key has the fingerprint " + note.key())
                        .orElse(""))
        .toList();
  }
}
