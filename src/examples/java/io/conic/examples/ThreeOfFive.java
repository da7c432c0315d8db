package io.conic.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.Bls;
import io.conic.Commitments;
import io.conic.ConicProvider;
import io.conic.Threshold;
import io.conic.interfaces.ConicPrivateKey;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Security;
import java.security.Signature;
import java.util.ArrayList;
import java.util.List;

/** Any three of five holders sign for one key. Here four answer, and one signs the wrong thing. */
public final class ThreeOfFive {
  private static final long FAULTY = 2;

  private ThreeOfFive() {}

  /** Runs the example. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    Security.addProvider(new ConicProvider());
    PrivateKey key = KeyPairGenerator.getInstance("BLS").generateKeyPair().getPrivate();
    Threshold.Dealing dealing = Threshold.split(key, 3, 5);
    ((ConicPrivateKey) key).destroy();
    Commitments group = Commitments.decode("BLS12-381", dealing.commitments().encode());

    byte[] message = "open the vault".getBytes(UTF_8);
    List<Threshold.Partial> partials = new ArrayList<>();
    for (Threshold.Share share : dealing.shares().subList(0, 4)) {
      if (!group.verifyShare(share)) {
        throw new InvalidKeyException("the dealer gave out a bad share");
      }
      Signature signer = Signature.getInstance("BLS");
      signer.initSign(share.key());
      signer.update(share.index() == FAULTY ? "something else".getBytes(UTF_8) : message);
      partials.add(new Threshold.Partial(share.index(), signer.sign()));
    }

    Threshold.Combined combined = group.combine(Bls.basic(), message, partials);
    Signature verifier = Signature.getInstance("BLS");
    verifier.initVerify(group.publicKey());
    verifier.update(message);
    System.out.println("valid signature: " + verifier.verify(combined.signature()));
    System.out.println("bad partial signatures: " + combined.skipped());
  }
}
