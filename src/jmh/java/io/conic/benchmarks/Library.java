package io.conic.benchmarks;

/** Who does the work. */
enum Library {
  SCALAR("Conic, scalar"),
  VECTOR("Conic, vector"),

  /** Another build of Conic, whose classes -Dbaseline names. */
  BASELINE("Baseline, scalar"),
  BASELINE_VECTOR("Baseline, vector"),
  BOUNCY_CASTLE("Bouncy Castle"),
  BLST("blst"),
  MILAGRO("Milagro"),
  PARI("PARI/GP");

  final String title;

  Library(String title) {
    this.title = title;
  }
}
