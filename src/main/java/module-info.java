/** Pairing-based cryptography as a JCA provider: Joux key agreement and BLS signatures. */
module io.conic {
  requires org.bouncycastle.provider;
  requires static transitive org.jspecify;
}
