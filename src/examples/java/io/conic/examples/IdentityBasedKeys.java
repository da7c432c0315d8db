package io.conic.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.pairing.G1Point;
import io.conic.pairing.G2Point;
import io.conic.pairing.GtElement;
import io.conic.pairing.PairingCurve;
import io.conic.pairing.Scalar;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.List;

/**
 * Boneh and Franklin's idea on the group API: a sender derives a key for an address, and only the
 * one to whom the authority gave that address's point can derive it too. It shows the API, and is
 * not a complete encryption scheme.
 */
public final class IdentityBasedKeys {
  private static final PairingCurve CURVE = PairingCurve.named("BLS12-381");
  private static final byte[] TAG = "EXAMPLE-IDENTITY-V1".getBytes(UTF_8);

  private IdentityBasedKeys() {}

  /** Runs the example. */
  public static void main(String[] arguments) throws NoSuchAlgorithmException {
    SecureRandom random = new SecureRandom();
    Scalar master = CURVE.randomScalar(random);
    G2Point authority = CURVE.g2().generator().multiply(master);

    Scalar r = CURVE.randomScalar(random);
    byte[] header = CURVE.g2().generator().multiply(r).encode();
    byte[] sent = key(CURVE.pair(point("alice@example.org"), authority).power(r), header);

    for (String address : List.of("alice@example.org", "bob@example.org")) {
      G1Point issued = point(address).multiply(master);
      byte[] received = key(CURVE.pair(issued, CURVE.g2().decode(header)), header);
      System.out.println(address + " has the key: " + MessageDigest.isEqual(sent, received));
    }
  }

  private static G1Point point(String address) {
    return CURVE.g1().hash(address.getBytes(UTF_8), TAG);
  }

  private static byte[] key(GtElement shared, byte[] header) throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    digest.update(header);
    return digest.digest(shared.encode());
  }
}
