package io.conic.command;

import io.conic.command.files.Contents;
import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.files.Output;
import io.conic.command.formats.Fingerprint;
import io.conic.command.formats.KeyFile;
import io.conic.command.formats.SealedFile;
import io.conic.command.formats.Titles;
import io.conic.command.passwords.Terminal;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Encrypts a file. */
@Command(
    name = "encrypt",
    description = "Encrypts FILE for the three of your newest meeting, to FILE.sealed.")
final class EncryptStep extends FileStep {
  @Option(
      names = "--meeting",
      paramLabel = "TITLE",
      description = "another meeting, by its title or its number in the step meetings")
  private @Nullable String meeting;

  @Override
  void run() throws IOException {
    Input source = input(file);
    Output target = target(source, file + SealedFile.SUFFIX);
    if (output == null && target.isStandard() && Terminal.showsStandardOutput()) {
      throw new Failure(
          "a sealed file is binary, and would go to the terminal; give -o FILE, or a pipe");
    }
    KeyFile keyFile = KeyFile.read(input(keys)).requireMac();
    KeyFile.Entry entry = choose(keyFile);
    SecretKey key = open(keyFile, keyFile::unlock).contents.key(entry);
    report(
        target,
        "Encrypting for " + entry + ". The key's fingerprint is " + Fingerprint.of(key) + ".");
    try (InputStream in = new BufferedInputStream(source.open(), Contents.BUFFER)) {
      target.write(SealedFile.encrypted(key, in));
    }
    report(target, "Encrypted to " + target);
  }

  private KeyFile.Entry choose(KeyFile keyFile) throws Failure {
    List<KeyFile.Entry> all = keyFile.entries();
    if (meeting == null) {
      return all.get(all.size() - 1);
    }
    String wanted = Titles.usual(meeting);
    List<KeyFile.Entry> found =
        all.stream()
            .filter(
                entry ->
                    wanted.equals(String.valueOf(entry.number()))
                        || entry
                            .note()
                            .filter(
                                note ->
                                    Titles.usual(note.title()).equals(wanted)
                                        || note.key().equals(wanted))
                            .isPresent())
            .toList();
    if (found.size() != 1) {
      throw new Failure(
          keyFile
              + (found.isEmpty()
                  ? " has no meeting " + Titles.quoted(wanted) + ". It has:"
                  : " has several meetings "
                      + Titles.quoted(wanted)
                      + "; give the number or the key's fingerprint of one:"),
          MeetingsStep.list(found.isEmpty() ? all : found));
    }
    return found.get(0);
  }
}
