package io.conic.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.Bls;
import io.conic.ConicProvider;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.Security;
import java.security.Signature;
import java.util.ArrayList;
import java.util.List;

/** A committee signs one decision, and a single signature of 96 bytes shows that all did. */
public final class Committee {
  private static final int MEMBERS = 20;

  private Committee() {}

  /** Runs the example. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    Security.addProvider(new ConicProvider());
    Bls.ProofOfPossession scheme = Bls.proofOfPossession();
    byte[] decision = "release version 2".getBytes(UTF_8);

    List<PublicKey> members = new ArrayList<>();
    List<byte[]> votes = new ArrayList<>();
    for (int i = 0; i < MEMBERS; i++) {
      KeyPair member = KeyPairGenerator.getInstance("BLS").generateKeyPair();
      members.add(admit(KeyWriter.toPem(member.getPublic()), scheme.prove(member.getPrivate())));
      Signature signer = Signature.getInstance("BLS-POP");
      signer.initSign(member.getPrivate());
      signer.update(decision);
      votes.add(signer.sign());
    }

    byte[] all = Bls.aggregate("BLS12-381", votes);
    byte[] allButOne = Bls.aggregate("BLS12-381", votes.subList(1, MEMBERS));
    System.out.println(
        MEMBERS
            + " votes in "
            + all.length
            + " bytes: "
            + scheme.fastAggregateVerify(members, decision, all));
    System.out.println(
        "with one missing: " + scheme.fastAggregateVerify(members, decision, allButOne));
  }

  /** Without this check, the last to join could choose a key that cancels all the others. */
  private static PublicKey admit(String pem, byte[] proof) throws GeneralSecurityException {
    PublicKey key = KeyReader.of("BLS", "BLS12-381").readPublic(pem);
    if (!Bls.proofOfPossession().verifyProof(key, proof)) {
      throw new InvalidKeyException("the member does not hold this key");
    }
    return key;
  }
}
