package io.conic.command;

import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.files.Output;
import io.conic.command.formats.KeyFile;
import io.conic.command.formats.SealedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.crypto.SecretKey;
import picocli.CommandLine.Command;

/** Decrypts a file. */
@Command(
    name = "decrypt",
    description = {
      "Decrypts FILE with the key that it names, to its name without .sealed.",
      "A damaged file gives a status other than 0. No file is then written,"
          + " but to a pipe part of the plaintext may already be written."
    })
final class DecryptStep extends FileStep {
  @Override
  void run() throws IOException {
    Input source = input(file);
    String name = file.toString();
    String plainName = name.replaceFirst("(?<=[^/\\\\])\\.sealed$", "");
    Output target =
        target(
            source,
            plainName.equals(name) ? name + ".opened" : plainName.replaceFirst("^-$", "./-"));
    KeyFile keyFile = KeyFile.read(input(keys)).requireMac();
    try (InputStream in = source.open()) {
      SealedFile sealed = new SealedFile(source, in);
      Failure lacking =
          new Failure(
              source
                  + sealed
                      .keyFingerprint()
                      .map(
                          key ->
                              " is for a meeting that "
                                  + keyFile
                                  + " lacks; its key has the fingerprint "
                                  + key)
                      .orElse(
                          " is damaged, cut short, or for a meeting that " + keyFile + " lacks"));
      List<KeyFile.Entry> candidates =
          keyFile.entries().stream().filter(entry -> mayOpen(entry, sealed)).toList();
      if (candidates.isEmpty()) {
        throw lacking;
      }
      KeyFile.Unlocked unlocked = open(keyFile, keyFile::unlock).contents;
      for (KeyFile.Entry entry : candidates) {
        SecretKey key = unlocked.key(entry);
        if (sealed.isFor(key)) {
          target.write(
              sealed.decrypted(
                  key,
                  target.isStream() ? "part of it may already be written" : "nothing was written"));
          report(target, "Decrypted to " + target + ", with the key of " + entry + ".");
          return;
        }
      }
      throw lacking;
    }
  }

  /** In format version 3, neither a key nor a sealed file has a fingerprint. */
  private static boolean mayOpen(KeyFile.Entry entry, SealedFile sealed) {
    return entry
        .note()
        .flatMap(note -> sealed.keyFingerprint().map(note.key()::equals))
        .orElse(true);
  }
}
