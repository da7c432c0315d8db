package io.conic.internal.jca;

import io.conic.internal.support.NotOnAndroid;
import java.security.Provider;
import java.security.spec.KeySpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.stream.Stream;

/** The calls that Android lacks, each with what is done there instead. */
@NotOnAndroid
public final class Platform {
  private Platform() {}

  /** The JDK creates another provider's services by reflection, from java.base. */
  public static void openServicesToTheJdk() {
    if (hasModules()) {
      Platform.class
          .getModule()
          .addExports(Platform.class.getPackageName(), Provider.class.getModule());
    }
  }

  /** On Android a spec cannot name its algorithm. */
  static KeySpec encodedSpec(byte[] der, String algorithm, boolean isPrivate) {
    try {
      return isPrivate
          ? new PKCS8EncodedKeySpec(der, algorithm)
          : new X509EncodedKeySpec(der, algorithm);
    } catch (NoSuchMethodError android) {
      return isPrivate ? new PKCS8EncodedKeySpec(der) : new X509EncodedKeySpec(der);
    }
  }

  private static boolean hasModules() {
    return Stream.of(Class.class.getMethods())
        .anyMatch(method -> method.getName().equals("getModule"));
  }
}
