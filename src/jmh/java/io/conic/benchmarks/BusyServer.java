package io.conic.benchmarks;

import java.security.GeneralSecurityException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** How long a program takes under {@code auto} to move everything, while many threads verify. */
public final class BusyServer {
  private static final Pattern ALL_MOVED = Pattern.compile("runs (\\d+) of its \\1 ");
  private static final long LONGEST = TimeUnit.MINUTES.toNanos(2);

  private BusyServer() {}

  /** Takes the number of threads, and prints the seconds and then what runs. */
  public static void main(String[] arguments)
      throws GeneralSecurityException, InterruptedException {
    long start = System.nanoTime();
    Inputs in = Inputs.of(Suite.BLS12, Work.VERIFY);
    Task verify = new ConicTasks(in).of(Work.VERIFY);
    for (int i = 0; i < Integer.parseInt(arguments[0]); i++) {
      Thread thread = new Thread(() -> forEver(verify));
      thread.setDaemon(true);
      thread.start();
    }
    do {
      Thread.sleep(100);
    } while (!ALL_MOVED.matcher(Inputs.CONIC.getInfo()).find()
        && System.nanoTime() - start < LONGEST);
    System.out.println((System.nanoTime() - start) / 1e9);
    System.out.println(Inputs.CONIC.getInfo());
  }

  private static void forEver(Task verify) {
    try {
      for (int i = 0; ; i = (i + 1) % Work.VERIFY.size) {
        verify.run(i);
      }
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
