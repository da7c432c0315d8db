package io.conic.internal.key;

import io.conic.internal.scheme.bls.BlsMode;

/** Object identifiers. No standard assigns any, so they sit under a UUID arc (ITU-T X.667). */
public final class Oids {
  private static final String ARC = "2.25.112560701112568040720996813938943115237";

  public static final String JOUX_KEY = ARC + ".1.1";
  public static final String BLS_KEY_IN_G1 = ARC + ".1.2";
  public static final String BLS_KEY_IN_G2 = ARC + ".1.3";

  static final String INTERNET_COMPUTER_KEY = "1.3.6.1.4.1.44668.5.3.1.2.1";
  static final String INTERNET_COMPUTER_CURVE = "1.3.6.1.4.1.44668.5.3.2.1";

  private Oids() {}

  public static String signature(BlsMode mode) {
    return switch (mode) {
      case NUL -> ARC + ".2.1";
      case AUG -> ARC + ".2.2";
      case POP -> ARC + ".2.3";
    };
  }

  static String curve(int arc) {
    return ARC + ".3." + arc;
  }
}
