package io.conic.benchmarks;

import java.security.GeneralSecurityException;

/** One figure to measure. */
record Job(Library library, String curve, Work work) {
  static Job parse(String text) {
    String[] parts = text.split("/", -1);
    return new Job(Library.valueOf(parts[0]), parts[1], Work.valueOf(parts[2]));
  }

  Task task() throws GeneralSecurityException {
    Inputs inputs = Inputs.of(curve, work);
    return switch (library) {
      case BOUNCY_CASTLE -> new BouncyCastleTasks(inputs).of(work);
      case BLST -> new BlstTasks(inputs).of(work);
      default -> new ConicTasks(inputs).of(work);
    };
  }

  @Override
  public String toString() {
    return library + "/" + curve + "/" + work;
  }
}
