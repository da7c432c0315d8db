package io.conic.platforms;

import java.security.Provider;
import java.security.Security;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** The JDK's providers as Android has them: without EdDSA, and with another name for RSASSA-PSS. */
final class Phone extends Provider {
  private final List<Provider> hidden = new ArrayList<>();
  private final Provider bouncyCastle = new BouncyCastleProvider();

  private Phone() {
    super("AndroidOpenSSL", "1", "");
  }

  /**
   * Runs some work with these in the place of the JDK's, and a provider named BC that has nothing.
   */
  static <T> T run(Callable<T> work) throws Exception {
    Phone phone = new Phone();
    for (Provider provider : Security.getProviders()) {
      if (!provider.getName().equals("SUN")) {
        phone.hidden.add(provider);
        Security.removeProvider(provider.getName());
      }
    }
    Security.addProvider(phone);
    Security.addProvider(new Provider("BC", "1.57", "") {});
    try {
      return work.call();
    } finally {
      Security.removeProvider("BC");
      Security.removeProvider(phone.getName());
      phone.hidden.forEach(Security::addProvider);
    }
  }

  @Override
  public Service getService(String type, String algorithm) {
    if (algorithm.equals("SHA256withRSA/PSS")) {
      return bouncyCastle.getService(type, "SHA256withRSAandMGF1");
    }
    return algorithm.matches("(?i)Ed.*|RSASSA-PSS")
        ? null
        : hidden.stream()
            .map(one -> one.getService(type, algorithm))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }
}
