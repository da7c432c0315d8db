package io.conic.command;

import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.files.NewFile;
import io.conic.command.files.Sources;
import io.conic.command.passwords.Password;
import io.conic.command.passwords.Passwords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A step that needs a password. */
abstract class SecretStep extends Step {
  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description =
          "has the passwords, one on each line, in the order in which they would be asked for")
  private @Nullable Path passwordFile;

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec command;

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

  /** Every file that the command line names is read, but for an option that names the output. */
  final Sources sources() {
    List<Path> paths = new ArrayList<>(Stream.ofNullable(passwordFile).toList());
    for (CommandLine.Model.ArgSpec argument :
        Objects.requireNonNull(command).positionalParameters()) {
      if (argument.getValue() instanceof Path path && !new Input(path).isStandard()) {
        paths.add(path);
      }
    }
    return new Sources(paths);
  }

  final NewFile newFile(Path path) throws IOException {
    return new NewFile(path, sources());
  }

  @Override
  final void finish() {
    if (passwords != null) {
      passwords.warnOfUnusedLines();
    }
  }

  final <T> Password.Opened<T> open(Object file, Password.Attempt<T> attempt) throws IOException {
    return passwords().ask(file).open(file, attempt);
  }
}
