package io.conic.benchmarks;

import java.security.GeneralSecurityException;

/** One figure to measure. */
record Job(Library library, String curve, Work work) {
  static Job parse(String text) {
    String[] parts = text.split("/", -1);
    return new Job(Library.valueOf(parts[0]), parts[1], Work.valueOf(parts[2]));
  }

  Task task() throws GeneralSecurityException {
    System.setProperty(
        "io.conic.backend", library.name().matches(".*VECTOR|C_KZG.*") ? "vector" : "scalar");
    return switch (library) {
      case BOUNCY_CASTLE -> new BouncyCastleTasks(Inputs.of(curve, work)).of(work);
      case BLST ->
          Suite.PRECOMPILES.contains(work)
              ? PrecompileTasks.of(this)
              : new BlstTasks(Inputs.of(curve, work)).of(work);
      case C_KZG, C_KZG_8 -> KzgTasks.of(this);
      case MILAGRO -> MilagroTasks.of(work);
      default -> Isolated.task(this);
    };
  }

  @Override
  public String toString() {
    return library + "/" + curve + "/" + work;
  }
}
