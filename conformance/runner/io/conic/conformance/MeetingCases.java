package io.conic.conformance;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.crypto.KeyAgreement;
import org.bouncycastle.jcajce.spec.UserKeyingMaterialSpec;

/** The known answers of authenticated Joux on one curve, as far as JCA reaches them. */
record MeetingCases(Subject subject, Json vectors) {
  private static final int BEFORE_THE_KEY = "CONIC-OFFER-V1".length() + 64 + 1;

  void run() {
    for (Json meeting : vectors.items()) {
      for (int position = 0;
          position < 3 && meeting.text("curve").equals(subject.curve());
          position++) {
        List<Json> peers = new ArrayList<>(meeting.get("parties").items());
        Json party = peers.remove(position);
        subject.check(
            "KeyAgreement",
            "joux in a meeting, party " + position,
            () -> agree(meeting, party, peers));
        if (party.text("kind").equals("BLS")) {
          subject.check("Signature", "offer of party " + position, () -> verify(party));
        }
      }
    }
  }

  private void agree(Json meeting, Json party, List<Json> peers)
      throws GeneralSecurityException, IOException {
    KeyAgreement agreement = subject.agreement();
    agreement.init(
        subject.privateKey(KeyFiles.Kind.JOUX, party.bytes("privateKey")),
        new UserKeyingMaterialSpec(meeting.bytes("ukm")));
    agreement.doPhase(
        subject.publicKey(KeyFiles.Kind.JOUX, peers.get(0).bytes("publicKey")), false);
    agreement.doPhase(subject.publicKey(KeyFiles.Kind.JOUX, peers.get(1).bytes("publicKey")), true);
    Expect.bytes(meeting.bytes("aesKey"), agreement.generateSecret("AES").getEncoded());
  }

  private void verify(Json party) throws GeneralSecurityException {
    PublicKey identity =
        subject.factory("BLS").generatePublic(new X509EncodedKeySpec(party.bytes("identity")));
    byte[] offer = party.bytes("offer");
    int end = BEFORE_THE_KEY + party.bytes("publicKey").length;
    Expect.that(
        subject.verify(
            "NUL",
            identity,
            Arrays.copyOf(offer, end),
            Arrays.copyOfRange(offer, end, offer.length)),
        "the offer's signature verifies");
  }
}
