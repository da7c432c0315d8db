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
  C_KZG("c-kzg"),
  C_KZG_8("c-kzg, precompute 8"),
  /** The vector back end, with one more thread for the long jobs of KZG. */
  TWO_THREADS_VECTOR("Two threads"),
  MILAGRO("Milagro"),
  PARI("PARI/GP");

  final String title;

  Library(String title) {
    this.title = title;
  }
}
