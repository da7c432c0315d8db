package io.conic.internal.key.jwk;

import io.conic.internal.key.FoundKey;
import io.conic.internal.key.PublicEncoding;
import io.conic.internal.key.text.JsonMembers;
import java.security.InvalidKeyException;
import java.util.regex.Pattern;

/** A verification method of a DID document that holds a Multikey, and perhaps its secret. */
public final class MultikeyDocument {
  private static final String PUBLIC = "publicKeyMultibase";
  private static final Pattern MEMBER =
      Pattern.compile("\"(?:public|secret|private)KeyMultibase\"\\s*+:");

  private MultikeyDocument() {}

  public static boolean occursIn(String text) {
    return MEMBER.matcher(text).find();
  }

  public static FoundKey read(String text, boolean publicKey) throws InvalidKeyException {
    JsonMembers document = JsonMembers.parse(text, "Multikey document");
    String secret =
        document.has("privateKeyMultibase") ? "privateKeyMultibase" : "secretKeyMultibase";
    if (!document.has(PUBLIC) && !document.has(secret)) {
      throw new InvalidKeyException(
          "the input is a JSON object with Multikeys inside, such as"
              + " a DID document; give the one object that holds the key");
    }
    PublicEncoding point = Multikey.read(document.text(PUBLIC), true);
    Did.requireFragment(document.has("id") ? document.text("id") : "", point);
    if (document.has(secret)) {
      return KeyPairs.match(
          point.checked(),
          Multikey.contents(document.text(secret))
              .orElseThrow(() -> document.damaged(secret, "is not a Multikey")),
          publicKey,
          () -> document.damaged(secret, "does not match " + PUBLIC + " in either byte order"));
    }
    if (!publicKey) {
      throw new InvalidKeyException(
          "expected a private key, found a public Multikey document, which has no " + secret);
    }
    return point;
  }
}
