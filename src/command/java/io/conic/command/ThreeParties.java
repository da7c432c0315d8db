package io.conic.command;

import io.conic.ConicProvider;
import io.conic.command.files.Failure;
import io.conic.command.files.Name;
import io.conic.command.files.Screen;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Three people agree on a key in one round, and encrypt files for one another. */
@Command(
    name = "three-parties",
    description = {
      "Three people agree on a key in one round, and encrypt files for one another.",
      "With no command, one run plays all three, on FILE if that is given."
    },
    footer = {
      "",
      "Each person runs identity, offer and agree, in that order.",
      "The file - is standard input or output. Passwords come from the terminal,",
      "from --password-file, or from standard input if it carries nothing else."
    },
    subcommands = {
      IdentityStep.class,
      OfferStep.class,
      AgreeStep.class,
      EncryptStep.class,
      DecryptStep.class,
      MeetingsStep.class,
      PasswordStep.class,
      CommandLine.HelpCommand.class
    })
public final class ThreeParties implements Callable<Integer> {
  /** Maven splits its exec.args at spaces, so the words are joined again. */
  @Parameters(paramLabel = "FILE", description = "a file to encrypt")
  private List<String> words = new ArrayList<>();

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "shows this help")
  private boolean help;

  @CommandLine.Option(
      names = {"-V", "--version"},
      description = "shows the version")
  private boolean version;

  private ThreeParties() {}

  /** Runs the command. */
  public static void main(String[] arguments) {
    int status;
    try {
      Name.spelled(System.getProperty("user.dir"));
      status =
          new CommandLine(new ThreeParties())
              .setExpandAtFiles(false)
              .registerConverter(Path.class, Name::spelled)
              .setParameterExceptionHandler((e, given) -> reportMisuse(e))
              .setExecutionExceptionHandler((e, command, parsed) -> report(e))
              .execute(arguments);
    } catch (Failure e) {
      status = report(e);
    } catch (OutOfMemoryError e) {
      status = report(new Failure("Java has too little memory for this step; raise -Xmx", e));
    }
    if (status != 0) {
      System.exit(status);
    }
  }

  @Override
  public Integer call() throws GeneralSecurityException, IOException {

    if (version) {
      Screen.say("three-parties " + new ConicProvider().getVersionStr());
    } else {
      Story.tell(
          words.isEmpty() ? Optional.empty() : Optional.of(Name.spelled(String.join(" ", words))));
    }
    return 0;
  }

  private static int reportMisuse(CommandLine.ParameterException e) {
    if (e.getCause() instanceof Failure failure) {
      return report(failure);
    }
    Screen.remark(String.valueOf(e.getMessage()));
    e.getCommandLine().usage(System.err);
    return CommandLine.ExitCode.USAGE;
  }

  private static int report(Exception e) {
    String message =
        e instanceof FileSystemException system
            ? Failure.about(system.getFile(), e).getMessage()
            : e.getMessage();
    Screen.remark("error: " + Objects.requireNonNullElse(message, e));
    if (e instanceof Failure failure) {
      failure.details().forEach(Screen::remark);
    }
    return 1;
  }
}
