package io.conic.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.ConicProvider;
import io.conic.Joux;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.spec.DomainTagSpec;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.Security;
import java.security.Signature;
import java.security.SignatureException;
import java.util.UUID;
import javax.crypto.SecretKey;

/**
 * Joux with each ephemeral key signed by its owner's long-term BLS key. A signature covers a fresh
 * identifier of the meeting too, so that an offer cannot be replayed into another.
 */
public final class AuthenticatedJoux {
  private static final DomainTagSpec TAG =
      new DomainTagSpec("EXAMPLE-JOUX-OFFER-V1".getBytes(UTF_8));

  private AuthenticatedJoux() {}

  /** What travels: an ephemeral key as PEM, and its signature. */
  private record Offer(String pem, byte[] signature) {}

  /** Everyone knows everyone's long-term public key beforehand. */
  private record Party(KeyPair longTerm, KeyPair ephemeral, UUID meeting) {
    static Party join(UUID meeting) throws GeneralSecurityException {
      return new Party(
          KeyPairGenerator.getInstance("BLS").generateKeyPair(),
          KeyPairGenerator.getInstance("Joux").generateKeyPair(),
          meeting);
    }

    Offer offer() throws GeneralSecurityException {
      String pem = KeyWriter.toPem(ephemeral.getPublic());
      Signature signer = Signature.getInstance("BLS");
      signer.setParameter(TAG);
      signer.initSign(longTerm.getPrivate());
      signer.update((meeting + pem).getBytes(UTF_8));
      return new Offer(pem, signer.sign());
    }

    PublicKey accept(Offer offer, PublicKey sender) throws GeneralSecurityException {
      Signature verifier = Signature.getInstance("BLS");
      verifier.setParameter(TAG);
      verifier.initVerify(sender);
      verifier.update((meeting + offer.pem).getBytes(UTF_8));
      if (!verifier.verify(offer.signature)) {
        throw new SignatureException("the offer is not signed by its sender");
      }
      return KeyReader.of("Joux", "Ed10-491").readPublic(offer.pem);
    }

    SecretKey agree(Party peer, Party otherPeer) throws GeneralSecurityException {
      PublicKey first = accept(peer.offer(), peer.longTerm.getPublic());
      PublicKey second = accept(otherPeer.offer(), otherPeer.longTerm.getPublic());
      return Joux.agree(
          ephemeral.getPrivate(), first, second, "AES", meeting.toString().getBytes(UTF_8));
    }
  }

  /** Runs the example. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    Security.addProvider(new ConicProvider());
    UUID meeting = UUID.randomUUID();
    Party alice = Party.join(meeting);
    Party bob = Party.join(meeting);
    Party carol = Party.join(meeting);
    SecretKey key = alice.agree(bob, carol);
    System.out.println(
        "all three agree: "
            + (key.equals(bob.agree(alice, carol)) && key.equals(carol.agree(alice, bob))));

    Offer swapped = new Offer(Party.join(meeting).offer().pem, bob.offer().signature);
    try {
      alice.accept(swapped, bob.longTerm.getPublic());
      System.out.println("a swapped key is accepted");
    } catch (SignatureException e) {
      System.out.println("a swapped key is caught: " + e.getMessage());
    }
  }
}
