package io.conic.provider;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conic.testing.Calls;
import io.conic.testing.Installed;
import io.conic.testing.Samples;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.Security;
import java.security.Signature;
import java.util.List;
import javax.crypto.KeyAgreement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Conic among the providers of the application around it. */
@ExtendWith(Installed.class)
class HostProvidersTest {
  private static final byte[] MESSAGE = {1};
  private final Samples samples = new Samples();

  @ParameterizedTest
  @ValueSource(strings = {"BLS12-381", "Ed6-201"})
  void aDigestThatReportsNoLengthChangesNothing(String curve) throws Exception {
    PrivateKey key = samples.keys("BLS", curve).getPrivate();
    byte[] expected = Calls.sign("BLS", key, MESSAGE);
    Security.insertProviderAt(new Lengthless(), 1);
    try {
      assertEquals(0, MessageDigest.getInstance("SHA-512").getDigestLength());
      assertArrayEquals(expected, Calls.sign("BLS", key, MESSAGE));
    } finally {
      Security.removeProvider("Lengthless");
    }
  }

  @Test
  void aDeserialisedProviderCreatesItsServices() throws Exception {
    Provider copy = (Provider) Calls.deserialise(Calls.serialise(Samples.CONIC));
    assertEquals(Samples.CONIC.getServices().size(), copy.getServices().size());
    for (Provider.Service service : copy.getServices()) {
      assertNotNull(service.newInstance(null));
    }
  }

  /** The JDK passes over each provider only once, as docs/reference/services.md warns. */
  @Test
  void aRefusedFirstInitIsHarmlessOnceTheProviderIsChosen() throws Exception {
    PrivateKey bls = samples.keys("BLS", "Ed6-201").getPrivate();
    PrivateKey joux = samples.keys("Joux", "Ed6-201").getPrivate();
    Signature undecided = Signature.getInstance("BLS");
    assertThrows(InvalidKeyException.class, () -> undecided.initSign(joux));
    assertRefused(
        InvalidKeyException.class, "No installed provider", () -> undecided.initSign(bls));

    for (Signature signer :
        List.of(Signature.getInstance("BLS"), Signature.getInstance("BLS", "Conic"))) {
      assertEquals("Conic", signer.getProvider().getName());
      assertThrows(InvalidKeyException.class, () -> signer.initSign(joux));
      signer.initSign(bls);
      assertArrayEquals(Calls.sign("BLS", bls, new byte[0]), signer.sign());
    }
    for (KeyAgreement agreement :
        List.of(KeyAgreement.getInstance("Joux"), KeyAgreement.getInstance("Joux", "Conic"))) {
      assertEquals("Conic", agreement.getProvider().getName());
      assertThrows(InvalidKeyException.class, () -> agreement.init(bls));
      agreement.init(joux);
      assertNull(agreement.doPhase(samples.keys("Joux", "Ed6-201").getPublic(), false));
    }
  }

  private static final class Lengthless extends Provider {
    private static final long serialVersionUID = 1;

    Lengthless() {
      super("Lengthless", "1", "digests that do not know their length");
      for (String name : List.of("SHA-256", "SHA-512")) {
        putService(
            new Service(this, "MessageDigest", name, Digest.class.getName(), null, null) {
              @Override
              public Object newInstance(Object unused) throws NoSuchAlgorithmException {
                return new Digest(MessageDigest.getInstance(name, Security.getProvider("SUN")));
              }
            });
      }
    }
  }

  private static final class Digest extends MessageDigest {
    private final MessageDigest real;

    Digest(MessageDigest real) {
      super(real.getAlgorithm());
      this.real = real;
    }

    @Override
    protected void engineUpdate(byte input) {
      real.update(input);
    }

    @Override
    protected void engineUpdate(byte[] input, int offset, int length) {
      real.update(input, offset, length);
    }

    @Override
    protected byte[] engineDigest() {
      return real.digest();
    }

    @Override
    protected void engineReset() {
      real.reset();
    }
  }
}
