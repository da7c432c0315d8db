package io.conic.benchmarks;

/** Who does the work. */
enum Library {
  CONIC("Conic"),
  BOUNCY_CASTLE("Bouncy Castle"),
  BLST("blst"),
  PARI("PARI/GP");

  final String title;

  Library(String title) {
    this.title = title;
  }
}
