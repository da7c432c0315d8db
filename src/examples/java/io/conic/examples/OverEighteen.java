package io.conic.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.Bbs;
import io.conic.ConicProvider;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.Security;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** An office issues a credential with BBS, and its holder shows a shop only that she is over 18. */
public final class OverEighteen {
  private static final byte[] HEADER = "example.org identity card, version 1".getBytes(UTF_8);

  /** The header fixes what each place means. */
  private static final int AGE = 2;

  private static final byte[] ADULT = "over 18: true".getBytes(UTF_8);

  private OverEighteen() {}

  /** Runs the example. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    Security.addProvider(new ConicProvider());
    Bbs bbs = Bbs.sha256();

    // The office signs all attributes once, and publishes its key.
    KeyPair office = KeyPairGenerator.getInstance("BBS").generateKeyPair();
    String published = "did:key:" + KeyWriter.toMultikey(office.getPublic());
    List<byte[]> attributes =
        List.of("name: Alice".getBytes(UTF_8), "born: 1990-04-01".getBytes(UTF_8), ADULT);
    byte[] signature = bbs.sign(office.getPrivate(), HEADER, attributes);

    // The shop sends a fresh challenge, and the holder answers with a proof.
    PublicKey issuer = KeyReader.of("BLS", "BLS12-381-MinSig").readPublic(published);
    byte[] challenge = challenge("shop.example");
    byte[] proof = bbs.prove(issuer, HEADER, attributes, signature, challenge, Set.of(AGE));

    // The shop checks the proof against what it asked for.
    System.out.println("the shop sees: " + new String(ADULT, UTF_8));
    Map<Integer, byte[]> disclosed = Map.of(AGE, ADULT);
    System.out.println(
        "valid proof: " + bbs.verifyProof(issuer, HEADER, disclosed, challenge, proof));
    System.out.println(
        "replayed to another shop: "
            + bbs.verifyProof(issuer, HEADER, disclosed, challenge("other.example"), proof));
  }

  private static byte[] challenge(String verifier) {
    return (verifier + " " + UUID.randomUUID()).getBytes(UTF_8);
  }
}
