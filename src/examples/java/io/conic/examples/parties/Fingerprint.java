package io.conic.examples.parties;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.Key;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A short hash of a key, for people to read out to one another. */
final class Fingerprint {
  private static final int BYTES = 16;

  private Fingerprint() {}

  static String of(Key key) throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    digest.update("three-parties fingerprint".getBytes(UTF_8));
    return HexFormat.of()
        .formatHex(digest.digest(key.getEncoded()), 0, BYTES)
        .replaceAll("(.{4})(?=.)", "$1-");
  }
}
