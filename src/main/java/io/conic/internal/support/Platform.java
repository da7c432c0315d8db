package io.conic.internal.support;

import java.security.Provider;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.KeySpec;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The calls that Android lacks, each with what is done there instead. */
@NotOnAndroid
public final class Platform {
  private Platform() {}

  /** The JDK creates another provider's services by reflection, from java.base. */
  public static void openToTheJdk(Class<?> service) {
    try {
      service.getModule().addExports(service.getPackageName(), Provider.class.getModule());
    } catch (NoSuchMethodError android) {
      return;
    }
  }

  /** On Android a spec cannot name its algorithm. */
  public static KeySpec encodedSpec(byte[] der, String algorithm, boolean isPrivate) {
    try {
      return isPrivate
          ? new PKCS8EncodedKeySpec(der, algorithm)
          : new X509EncodedKeySpec(der, algorithm);
    } catch (NoSuchMethodError android) {
      return isPrivate ? new PKCS8EncodedKeySpec(der) : new X509EncodedKeySpec(der);
    }
  }

  /** Returns the name in a {@code NamedParameterSpec}, which Android has from version 13. */
  public static Optional<String> nameIn(@Nullable AlgorithmParameterSpec spec) {
    try {
      return spec instanceof NamedParameterSpec named
          ? Optional.of(named.getName())
          : Optional.empty();
    } catch (NoClassDefFoundError android) {
      return Optional.empty();
    }
  }

  public static AlgorithmParameterSpec namedSpec(String name) {
    try {
      return new NamedParameterSpec(name);
    } catch (NoClassDefFoundError android) {
      throw new UnsupportedOperationException(
          "this runtime lacks java.security.spec.NamedParameterSpec, which Android has from version 13;"
              + " call getParameterName",
          android);
    }
  }
}
