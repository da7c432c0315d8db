package io.conic;

import io.conic.internal.jca.KeyFactoryService;
import io.conic.internal.jca.KeyInfoConverter;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.support.Platform;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.jcajce.provider.config.ConfigurableProvider;

/** Teaches Bouncy Castle's provider to read Joux and BLS keys. */
public final class BouncyCastleKeys {
  private BouncyCastleKeys() {}

  /**
   * Registers Conic's key converters and key factories. Calling it again does no harm.
   *
   * @param provider a {@code BouncyCastleProvider}, installed or not. On Android make a new one:
   *     the provider that is named BC there is a stripped copy, of other classes.
   */
  public static void register(ConfigurableProvider provider) {
    Platform.openToTheJdk(KeyFactoryService.class);
    for (KeyAlgorithm algorithm : KeyAlgorithm.values()) {
      Class<?> factory = KeyFactoryService.of(algorithm).getClass();
      for (String oid : algorithm.oids()) {
        provider.addKeyInfoConverter(new ASN1ObjectIdentifier(oid), new KeyInfoConverter());
        if (provider.hasAlgorithm("KeyFactory", oid)) {
          continue;
        }
        if (canLoad(provider, factory)) {
          provider.addAlgorithm("KeyFactory." + oid, factory.getName());
        } else {
          // Its general factory asks the converters, which it holds as objects.
          provider.addAlgorithm("Alg.Alias.KeyFactory." + oid, "X.509");
        }
      }
    }
  }

  /** A provider's services are loaded by name, from its own class loader. */
  private static boolean canLoad(ConfigurableProvider provider, Class<?> service) {
    try {
      return Class.forName(service.getName(), false, provider.getClass().getClassLoader())
          .equals(service);
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
