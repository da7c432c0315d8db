package io.conic;

import io.conic.internal.jca.KeyAgreementService;
import io.conic.internal.jca.KeyFactoryService;
import io.conic.internal.jca.KeyPairGeneratorService;
import io.conic.internal.jca.SignatureService;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.Oids;
import io.conic.internal.scheme.bls.BlsMode;
import io.conic.internal.support.Release;
import io.conic.internal.vector.Backend;
import java.io.Serial;
import java.security.InvalidParameterException;
import java.security.Provider;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The JCA provider {@code Conic}.
 *
 * <ul>
 *   <li>KeyPairGenerator and KeyFactory: {@code Joux} and {@code BLS}
 *   <li>KeyPairGenerator: {@code BBS}, whose keys are {@code BLS} keys of {@code BLS12-381-MinSig}
 *   <li>KeyAgreement: {@code Joux}
 *   <li>Signature: {@code BLS}, {@code BLS-AUG} and {@code BLS-POP}
 * </ul>
 */
public final class ConicProvider extends Provider {
  @Serial private static final long serialVersionUID = 1;

  private static final String INFO =
      "Conic: Joux key agreement, BLS signatures and BBS credentials";

  /** Creates the provider. Each curve is set up later, when it is first used. */
  @SuppressWarnings("deprecation") // Android has only the constructor with a numeric version.
  public ConicProvider() {
    super("Conic", Release.NUMBER, INFO);
    for (KeyAlgorithm keys : KeyAlgorithm.values()) {
      String name = keys.toString();
      offer("KeyPairGenerator", name, List.of(), () -> new KeyPairGeneratorService(keys));
      offer("KeyFactory", name, keys.oids(), () -> KeyFactoryService.of(keys));
    }
    offer("KeyPairGenerator", "BBS", List.of(), KeyPairGeneratorService::forBbs);
    offer("KeyAgreement", "Joux", List.of(), KeyAgreementService::new);
    offerSignature("BLS", BlsMode.NUL);
    offerSignature("BLS-AUG", BlsMode.AUG);
    offerSignature("BLS-POP", BlsMode.POP);
  }

  /**
   * The JDK maps names to identifiers by the aliases that start with "OID.". Only signatures have
   * them, because "BLS" names a key algorithm too, and certificates need the signature's.
   */
  private void offerSignature(String name, BlsMode mode) {
    String oid = Oids.signature(mode);
    offer("Signature", name, List.of(oid, "OID." + oid), () -> new SignatureService(mode));
  }

  @Override
  public String getVersionStr() {
    return Release.VERSION;
  }

  @Override
  public String toString() {
    return getName() + " version " + Release.VERSION;
  }

  /**
   * {@return a description that says which back end runs now, and why} The first call may examine
   * the JVM.
   */
  @Override
  public String getInfo() {
    return INFO + " (" + Backend.describeChosen() + ")";
  }

  /** {@return a new provider, since a table of services is not serialised} */
  @Serial
  private Object readResolve() {
    return new ConicProvider();
  }

  private void offer(String type, String name, List<String> aliases, Supplier<Object> factory) {
    putService(
        new Service(this, type, name, "io.conic.internal.jca." + type + "Service", aliases, null) {
          @Override
          public Object newInstance(@Nullable Object parameter) {
            if (parameter != null) {
              throw new InvalidParameterException(type + " takes no constructor parameter");
            }
            return factory.get();
          }
        });
  }
}
