package io.conic.benchmarks;

/** What is timed. Keys are already imported and checked, unless the name says otherwise. */
enum Work {
  FIELD_PRODUCT("Field product"),
  MILLER_LOOP("Miller loop"),
  FINAL_EXPONENTIATION("Final exponentiation"),
  PAIRING("Pairing"),
  KEY_GENERATION("BLS key generation"),
  KEY_IMPORT("BLS key import"),
  AGREEMENT("Agreement"),
  AGREEMENT_FROM_BYTES("Agreement from the peers' bytes"),
  SIGN("Sign"),
  VERIFY("Verify"),
  FAST_AGGREGATE("Fast aggregate verification, 512 keys"),
  AGGREGATE("Aggregate verification of 64"),
  BATCH("Batch verification of 64"),
  AGGREGATE_1000("Aggregate verification of 1,000"),
  AGGREGATE_10000("Aggregate verification of 10,000"),
  BATCH_1000("Batch verification of 1,000"),
  BATCH_10000("Batch verification of 10,000"),
  PAIRING_ALL_WARM("Pairing, all curves warm"),
  AFFINE_EDWARDS("Affine, Edwards"),
  AFFINE_WEIERSTRASS("Affine, Weierstrass"),
  PROJECTIVE_EDWARDS("Projective, Edwards"),
  PROJECTIVE_WEIERSTRASS("Projective, Weierstrass"),
  MADE_AFFINE("Made affine, Weierstrass");

  final String title;

  Work(String title) {
    this.title = title;
  }

  /** A Joux key has a point of each group, and so also serves as a pairing's input. */
  String keyAlgorithm() {
    return switch (this) {
      case KEY_GENERATION,
          KEY_IMPORT,
          SIGN,
          VERIFY,
          FAST_AGGREGATE,
          AGGREGATE,
          AGGREGATE_1000,
          AGGREGATE_10000,
          BATCH,
          BATCH_1000,
          BATCH_10000 ->
          "BLS";
      default -> "Joux";
    };
  }

  /** How many signers take part, or how many inputs take turns. */
  int size() {
    return switch (this) {
      case FAST_AGGREGATE -> 512;
      case AGGREGATE, BATCH -> 64;
      case AGGREGATE_1000, BATCH_1000 -> 1_000;
      case AGGREGATE_10000, BATCH_10000 -> 10_000;
      default -> 8;
    };
  }
}
