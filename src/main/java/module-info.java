/**
 * A JCA provider for pairing-based cryptography: Joux key agreement, BLS signatures and BBS
 * credentials.
 */
module io.conic {
  requires transitive org.bouncycastle.provider;
  requires static com.fasterxml.jackson.core;
  requires static jdk.management;
  requires static org.jspecify;

  exports io.conic;
  exports io.conic.ethereum;
  exports io.conic.interfaces;
  exports io.conic.pairing;
  exports io.conic.spec;

  provides java.security.Provider with
      io.conic.ConicProvider;
}
