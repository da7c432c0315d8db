package io.conic.command;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** What all steps share. */
abstract class Step implements Callable<Integer> {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "shows this help")
  private boolean help;

  abstract void run() throws GeneralSecurityException, IOException;

  @Override
  public final Integer call() throws GeneralSecurityException, IOException {
    try {
      run();
    } finally {
      finish();
    }
    return 0;
  }

  /** Follows the step, even if that has failed. */
  abstract void finish();
}
