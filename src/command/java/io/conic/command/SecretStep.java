package io.conic.command;

import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.passwords.Password;
import io.conic.command.passwords.Passwords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A step that needs a password. */
abstract class SecretStep extends Step {
  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description =
          "has the passwords, one on each line, in the order in which they would be asked for")
  private @Nullable Path passwordFile;

  private boolean standardInputIsTaken;
  private @Nullable Passwords passwords;

  /** Every file that a step reads is named here before a password is asked for. */
  final Input input(Path path) throws Failure {
    Input input = new Input(path).checked();
    if (input.isStandard() && standardInputIsTaken) {
      throw new Failure("standard input is given twice, and can carry only one file");
    }
    standardInputIsTaken |= input.isStandard();
    return input;
  }

  final Passwords passwords() throws IOException {
    if (passwords == null) {
      passwords =
          passwordFile == null
              ? Passwords.fromTheUser(standardInputIsTaken)
              : Passwords.from(input(passwordFile));
    }
    return passwords;
  }

  final boolean isThePasswordFile(Path path) throws IOException {
    return passwordFile != null
        && Files.isRegularFile(passwordFile)
        && Files.exists(path)
        && Files.isSameFile(path, passwordFile);
  }

  final <T> Password.Opened<T> open(Object file, Password.Attempt<T> attempt) throws IOException {
    return passwords().ask(file).open(file, attempt);
  }
}
