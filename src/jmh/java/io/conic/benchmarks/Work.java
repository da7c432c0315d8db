package io.conic.benchmarks;

/** What is timed. Keys are already imported and checked, unless the name says otherwise. */
enum Work {
  MILLER_LOOP("Miller loop", "Joux", 8),
  FINAL_EXPONENTIATION("Final exponentiation", "Joux", 8),
  PAIRING("Pairing", "Joux", 8),
  AGREEMENT("Agreement", "Joux", 8),
  AGREEMENT_FROM_BYTES("Agreement from the peers' bytes", "Joux", 8),
  KEY_GENERATION("BLS key generation", "BLS", 8),
  KEY_IMPORT("BLS key import", "BLS", 8),
  SIGN("Sign", "BLS", 8),
  VERIFY("Verify", "BLS", 8),
  FAST_AGGREGATE("Fast aggregate verification, 512 keys", "BLS", 512),
  AGGREGATE("Aggregate verification of 64", "BLS", 64),
  BATCH("Batch verification of 64", "BLS", 64),
  CLIENT("A client's 128 aggregates of 512 keys, from bytes", "BLS", 640),
  DECODE_G1("Decoding 1,000 points of G1", "Joux", 1_000),
  DECODE_G2("Decoding 1,000 points of G2", "Joux", 1_000),
  MULTIPLICATION("Multiplication in G1", "Joux", 8),
  SUM_OF_MULTIPLES("Sum of 4,096 multiples in G1", "BLS", 4_096),
  SUM_PREPARED("Sum over 4,096 prepared bases", "BLS", 4_096),
  MULTIPLICATION_PREPARED("Multiplication of a prepared point of G1", "Joux", 8),
  MULTIPLICATION_G2("Multiplication in G2", "Joux", 8),
  MULTIPLICATION_G2_PREPARED("Multiplication of a prepared point of G2", "Joux", 8),
  PAIRING_PREPARED("Pairing with a prepared point", "Joux", 8),
  COMBINE_67("Combining 67 of 100", "BLS", 1),
  COMBINE_100("Combining 67 of 100, all 100 given", "BLS", 1),
  COMBINE_667("Combining 667 of 1,000", "BLS", 1),
  COMBINE_BAD("Combining 1,000 for a threshold of 667, of which 300 are bad", "BLS", 1),
  VERIFY_PARTIAL("`verifyPartial` for that threshold", "BLS", 1),
  AGGREGATE_1000("Aggregate verification of 1,000", "BLS", 1_000),
  AGGREGATE_10000("Aggregate verification of 10,000", "BLS", 10_000),
  BATCH_1000("Batch verification of 1,000", "BLS", 1_000),
  BATCH_10000("Batch verification of 10,000", "BLS", 10_000),
  BATCH_ONE_THREAD("Batch of 1,000, one thread", "BLS", 1_000),
  BATCH_TWO_THREADS("Batch of 1,000, two threads", "BLS", 1_000),
  KEYSTORE("Opening a keystore", "BLS", 1),
  SCRYPT("Its key derivation alone", "BLS", 1),
  EXCHANGE("Key generation and agreement from the peers' bytes", "Joux", 8),
  MEETING("A meeting with Ed25519 identities", "Joux", 1),
  BBS_SIGN("BBS sign, 10 messages", "BBS", 10),
  BBS_VERIFY("BBS verify, 10 messages", "BBS", 10),
  BBS_PROVE("BBS prove, 10 messages", "BBS", 10),
  BBS_VERIFY_PROOF("BBS verifyProof, 10 messages", "BBS", 10),
  BBS_SIGN_100("BBS sign, 100 messages", "BBS", 100),
  BBS_VERIFY_100("BBS verify, 100 messages", "BBS", 100),
  BBS_PROVE_100("BBS prove, 100 messages", "BBS", 100),
  BBS_VERIFY_PROOF_100("BBS verifyProof, 100 messages", "BBS", 100),
  BBS_SIGN_1000("BBS sign, 1,000 messages", "BBS", 1000),
  BBS_VERIFY_1000("BBS verify, 1,000 messages", "BBS", 1000),
  BBS_PROVE_1000("BBS prove, 1,000 messages", "BBS", 1000),
  BBS_VERIFY_PROOF_1000("BBS verifyProof, 1,000 messages", "BBS", 1000),
  VERIFY_BESIDE_BBS("BLS verification in the same JVM", "BLS", 8),
  BATCH_GROWING("Batch of 64, added one at a time", "BLS", 64),
  CHECK_2("Pairing check of 2", "BLS", 8),
  CHECK_8("Pairing check of 8", "BLS", 8),
  G1_MSM_1("Sum of 1 in G1", "BLS", 8),
  G1_MSM_16("Sum of 16 in G1", "BLS", 8),
  G1_MSM_128("Sum of 128 in G1", "BLS", 2),
  G2_MSM_1("Sum of 1 in G2", "BLS", 8),
  G2_MSM_16("Sum of 16 in G2", "BLS", 8),
  G2_MSM_128("Sum of 128 in G2", "BLS", 2),
  MAP_TO_G1("Map to G1", "BLS", 8),
  MAP_TO_G2("Map to G2", "BLS", 8),
  G1_ADD("Addition in G1", "BLS", 8),
  G2_ADD("Addition in G2", "BLS", 8),
  KZG_COMMIT("Commitment", "BLS", 1),
  KZG_PROVE("Blob proof", "BLS", 1),
  KZG_VERIFY_POINT("Verifying one point", "BLS", 1),
  KZG_VERIFY_BLOB("Verifying one blob", "BLS", 1),
  KZG_VERIFY_BLOBS("Verifying 64 blobs", "BLS", 1),
  KZG_CELLS("Cells alone", "BLS", 1),
  KZG_CELL_PROOFS("Cells with proofs", "BLS", 1),
  KZG_RECOVER("Recovery from half", "BLS", 1),
  KZG_VERIFY_CELLS("Verifying 128 cells", "BLS", 1),
  KZG_LOAD("Loading Ethereum's setup", "BLS", 1),
  PAIRING_ALL_WARM("Pairing, all curves warm", "Joux", 8),
  PAIRING_TWO_LANES("Pairing on two lanes", "Joux", 8),
  AFFINE_EDWARDS("Affine, Edwards", "Joux", 8),
  AFFINE_WEIERSTRASS("Affine, Weierstrass", "Joux", 8),
  PROJECTIVE_EDWARDS("Projective, Edwards", "Joux", 8),
  PROJECTIVE_WEIERSTRASS("Projective, Weierstrass", "Joux", 8),
  MADE_AFFINE("Made affine, Weierstrass", "Joux", 8);

  final String title;

  /** A Joux key has a point of each group, and so also serves as a pairing's input. */
  final String keyAlgorithm;

  /** How many keys take part, or how many inputs take turns. */
  final int size;

  Work(String title, String keyAlgorithm, int size) {
    this.title = title;
    this.keyAlgorithm = keyAlgorithm;
    this.size = size;
  }
}
