package io.conic.conformance;

import io.conic.conformance.KeyFiles.Kind;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.spec.InvalidKeySpecException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.crypto.KeyAgreement;
import org.bouncycastle.util.BigIntegers;

/** BN254: the project's own signatures, and other people's keys and pairings, read in place. */
record Bn254Cases(Subject subject, Json signatures, Path folder) {
  private static final int WIDTH = 32;

  void run() {
    for (Json test : signatures.items()) {
      subject.check("Signature", test.text("name"), () -> subject.knownSignature(test));
    }
    subject.prepare(
        "KeyFactory",
        "encodings",
        () -> {
          Json encodings = read("encodings.json");
          for (Kind kind : List.of(Kind.BLS_IN_G1, Kind.BLS_IN_G2)) {
            for (Json test : encodings.get(kind == Kind.BLS_IN_G1 ? "G1" : "G2").items()) {
              subject.check("KeyFactory", kind + " " + test.text("k"), () -> key(kind, test));
            }
          }
          for (Json test : read("g2_membership.json").items()) {
            subject.check("KeyFactory", test.text("name"), () -> membership(test));
          }
        });
    subject.prepare(
        "KeyAgreement",
        "pairings",
        () -> {
          for (Json test : read("pairing.json").get("more").items()) {
            subject.check("KeyAgreement", "joux " + test.text("a"), () -> agreement(test));
          }
        });
  }

  private void key(Kind kind, Json test) throws GeneralSecurityException, IOException {
    byte[] point = test.bytes("gnark");
    if (test.number("k").signum() == 0) {
      Expect.refusal(InvalidKeySpecException.class, () -> subject.publicKey(kind, point));
      return;
    }
    Expect.bytes(subject.files().x509(kind, point), subject.publicKey(kind, point).getEncoded());
    byte[] signature =
        subject.sign("NUL", subject.privateKey(kind, scalar(test.number("k"))), point);
    Expect.that(
        subject.verify("NUL", subject.publicKey(kind, point), point, signature),
        "the scalar and the point belong together");
  }

  /** A point and its negative are in G2 together, so either flag serves. */
  private void membership(Json test) throws GeneralSecurityException, IOException {
    byte[] key = Arrays.copyOf(test.bytes("point"), 2 * WIDTH);
    boolean isIdentity = Arrays.equals(key, new byte[key.length]);
    key[0] |= (byte) (isIdentity ? 0x40 : 0x80);
    if (test.flag("in_G2") && !isIdentity) {
      Expect.bytes(
          subject.files().x509(Kind.BLS_IN_G2, key),
          subject.publicKey(Kind.BLS_IN_G2, key).getEncoded());
    } else {
      Expect.refusal(InvalidKeySpecException.class, () -> subject.publicKey(Kind.BLS_IN_G2, key));
    }
  }

  /**
   * Parties whose secrets multiply to ab agree on pair([a]G1, [b]G2). The peers' are known
   * multiples.
   */
  private void agreement(Json test) throws GeneralSecurityException, IOException {
    Json encodings = read("encodings.json");
    BigInteger n = read("constants.json").number("r");
    BigInteger secret = test.number("a").multiply(test.number("b"));
    List<PublicKey> peers = new ArrayList<>();
    for (int i = 2; i < 4; i++) {
      Json inG1 = encodings.get("G1").items().get(i);
      peers.add(
          subject.publicKey(
              Kind.JOUX,
              org.bouncycastle.util.Arrays.concatenate(
                  inG1.bytes("gnark"), encodings.get("G2").items().get(i).bytes("gnark"))));
      secret = secret.multiply(inG1.number("k").modInverse(n)).mod(n);
    }
    KeyAgreement agreement = subject.agreement();
    agreement.init(subject.privateKey(Kind.JOUX, scalar(secret)));
    agreement.doPhase(peers.get(0), false);
    agreement.doPhase(peers.get(1), true);
    Expect.bytes(test.get("libraries").numbers(WIDTH), agreement.generateSecret());
  }

  private Json read(String file) throws IOException {
    if (!Files.exists(folder.resolve(file))) {
      throw new Subject.Missing(
          "bn254/" + file + " is not in the folder of other people's vectors");
    }
    return Json.read(folder.resolve(file));
  }

  private static byte[] scalar(BigInteger value) {
    return BigIntegers.asUnsignedByteArray(WIDTH, value);
  }
}
