package io.conic.conformance;

import io.conic.conformance.KeyFiles.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.spec.InvalidKeySpecException;

/** Other people's BLS12-381 vectors, as far as JCA reaches them. They are read in place. */
record Bls12Cases(Subject subject, Path folder) {
  private interface Body {
    void run(Json test) throws Exception;
  }

  void run() {
    each("Signature", "ietf-bls/sign.json", subject::knownSignature);
    each("Signature", "ethereum/sign.json", this::ethereumSign);
    each("Signature", "ethereum/verify.json", this::ethereumVerify);
    each("KeyFactory", "ethereum/deserialization_G1.json", t -> point(t, Kind.BLS_IN_G1, "pubkey"));
    each(
        "KeyFactory",
        "ethereum/deserialization_G2.json",
        t -> point(t, Kind.BLS_IN_G2, "signature"));
  }

  private void each(String service, String file, Body body) {
    subject.prepare(
        service,
        file,
        () -> {
          if (!Files.exists(folder.resolve(file))) {
            throw new Subject.Missing(file + " is not in the folder of BLS12-381 vectors");
          }
          subject.factory("BLS");
          for (Json test : Json.read(folder.resolve(file)).items()) {
            subject.check(service, test.text("name"), () -> body.run(test));
          }
        });
  }

  private void ethereumSign(Json test) throws GeneralSecurityException, IOException {
    byte[] scalar = test.get("input").bytes("privkey");
    if (test.has("output")) {
      PrivateKey key = subject.privateKey(Kind.BLS_IN_G1, scalar);
      Expect.bytes(
          test.bytes("output"), subject.sign("POP", key, test.get("input").bytes("message")));
    } else {
      Expect.refusal(
          InvalidKeySpecException.class, () -> subject.privateKey(Kind.BLS_IN_G1, scalar));
    }
  }

  private void ethereumVerify(Json test) throws GeneralSecurityException, IOException {
    Json input = test.get("input");
    boolean valid;
    try {
      PublicKey key = subject.publicKey(Kind.BLS_IN_G1, input.bytes("pubkey"));
      valid = subject.verify("POP", key, input.bytes("message"), input.bytes("signature"));
    } catch (InvalidKeySpecException refusedKey) {
      valid = false;
    }
    Expect.that(valid == test.flag("output"), "the result is " + test.flag("output"));
  }

  /** JCA decodes points only as keys, so the identity, a valid point, must be refused here. */
  private void point(Json test, Kind kind, String member)
      throws GeneralSecurityException, IOException {
    byte[] point = test.get("input").bytes(member);
    if (test.flag("output") && point[0] != (byte) 0xc0) {
      Expect.bytes(subject.files().x509(kind, point), subject.publicKey(kind, point).getEncoded());
    } else {
      Expect.refusal(InvalidKeySpecException.class, () -> subject.publicKey(kind, point));
    }
  }
}
