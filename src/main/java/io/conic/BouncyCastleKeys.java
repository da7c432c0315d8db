package io.conic;

import io.conic.internal.jca.KeyFactoryService;
import io.conic.internal.jca.KeyInfoConverter;
import io.conic.internal.key.KeyAlgorithm;
import java.security.Provider;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.jcajce.provider.config.ConfigurableProvider;

/** Teaches Bouncy Castle's provider to read Joux and BLS keys. */
public final class BouncyCastleKeys {
  private BouncyCastleKeys() {}

  /**
   * Registers Conic's key converters and key factories. Calling it again does no harm.
   *
   * @param provider a {@code BouncyCastleProvider}, installed or not
   */
  public static void register(ConfigurableProvider provider) {
    // The JDK creates another provider's services by reflection, from java.base.
    BouncyCastleKeys.class
        .getModule()
        .addExports(KeyFactoryService.class.getPackageName(), Provider.class.getModule());
    for (KeyAlgorithm algorithm : KeyAlgorithm.values()) {
      String factory = KeyFactoryService.of(algorithm).getClass().getName();
      for (String oid : algorithm.oids()) {
        provider.addKeyInfoConverter(new ASN1ObjectIdentifier(oid), new KeyInfoConverter());
        if (!provider.hasAlgorithm("KeyFactory", oid)) {
          provider.addAlgorithm("KeyFactory." + oid, factory);
        }
      }
    }
  }
}
