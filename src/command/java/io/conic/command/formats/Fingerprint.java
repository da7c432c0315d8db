package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.internal.support.Digests;
import java.security.Key;
import java.security.PublicKey;
import java.util.Base64;
import java.util.HexFormat;

/** A short hash of a key or an offer, for people to read out to one another. */
public final class Fingerprint {
  static final int BYTES = 16;

  private Fingerprint() {}

  public static String of(Key key) {
    return of(key.getEncoded());
  }

  public static String of(byte[] bytes) {
    return spell(
        sha256(
            org.bouncycastle.util.Arrays.concatenate(
                "three-parties fingerprint".getBytes(UTF_8), bytes)));
  }

  /** Adds the fingerprint by which OpenSSH knows the key, if that has such keys. */
  public static String shown(PublicKey key) {
    return of(key)
        + OpenSsh.blobOf(key)
            .map(
                blob ->
                    " (in OpenSSH, SHA256:"
                        + Base64.getEncoder().withoutPadding().encodeToString(sha256(blob))
                        + ")")
            .orElse("");
  }

  private static byte[] sha256(byte[] input) {
    return Digests.named("SHA-256").digest(input);
  }

  static String spell(byte[] hash) {
    return HexFormat.of().formatHex(hash, 0, BYTES).replaceAll("(.{4})(?=.)", "$1-");
  }

  static byte[] bytes(String fingerprint) {
    return HexFormat.of().parseHex(fingerprint.replace("-", ""));
  }
}
