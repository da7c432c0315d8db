package io.conic.benchmarks;

import java.security.GeneralSecurityException;

/** One figure to measure. */
record Job(Library library, String curve, Work work) {
  static Job parse(String text) {
    String[] parts = text.split("/", -1);
    return new Job(Library.valueOf(parts[0]), parts[1], Work.valueOf(parts[2]));
  }

  Task task() throws GeneralSecurityException {
    System.setProperty("io.conic.backend", library.name().endsWith("VECTOR") ? "vector" : "scalar");
    return switch (library) {
      case BOUNCY_CASTLE -> new BouncyCastleTasks(Inputs.of(curve, work)).of(work);
      case BLST -> new BlstTasks(Inputs.of(curve, work)).of(work);
      case MILAGRO -> MilagroTasks.pairing();
      default -> Isolated.task(this);
    };
  }

  @Override
  public String toString() {
    return library + "/" + curve + "/" + work;
  }
}
