package io.conic.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.Meeting;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.ECGenParameterSpec;
import java.util.ArrayList;
import java.util.List;

/** Long-term keys for meetings, by the names that the vectors give their kinds. */
public final class Identities {
  private Identities() {}

  public static KeyPair generate(String kind) throws GeneralSecurityException {
    return kind.startsWith("BLS") || kind.startsWith("BN")
        ? Samples.fresh().keys("BLS", kind)
        : generate(kind, KeyPairGenerator.getInstance(algorithm(kind)));
  }

  public static KeyPair generate(String kind, KeyPairGenerator generator)
      throws GeneralSecurityException {
    if (kind.startsWith("P-")) {
      generator.initialize(new ECGenParameterSpec("secp" + kind.substring(2) + "r1"));
    } else if (kind.startsWith("RSA")) {
      generator.initialize(2048);
    }
    return generator.generateKeyPair();
  }

  public static String algorithm(String kind) {
    return kind.startsWith("P-") ? "EC" : kind;
  }

  /** Returns the three parties of a new meeting. */
  public static List<Meeting.Party> join(String curve, String context, List<KeyPair> identities)
      throws GeneralSecurityException {
    List<Meeting.Party> parties = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Meeting meeting =
          Meeting.of(
              curve,
              context.getBytes(UTF_8),
              identities.get(i).getPublic(),
              identities.get((i + 1) % 3).getPublic(),
              identities.get((i + 2) % 3).getPublic());
      parties.add(meeting.join(identities.get(i)));
    }
    return parties;
  }
}
