package io.conic.internal.key.jwk;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.internal.key.FoundKey;
import io.conic.internal.key.text.KeyText;
import java.security.InvalidKeyException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Decentralised identifiers. A did:key and a did:jwk hold their key, and the others only name one.
 */
public final class Did {
  private static final Pattern START =
      Pattern.compile("did:([a-z0-9]{1,16}):", Pattern.CASE_INSENSITIVE);

  /** A shorter fragment is a name, such as key-1. */
  private static final Pattern KEY_AS_FRAGMENT = Pattern.compile("[zumf][\\w+/-]{40}");

  private Did() {}

  public static boolean matches(String text) {
    return START.matcher(text).lookingAt();
  }

  public static FoundKey read(String text, boolean publicKey) throws InvalidKeyException {
    String[] parts = text.split(":", 3);
    String method = parts[1].toLowerCase(Locale.ROOT);
    String value = KeyText.withoutSpace(parts[2].split("[#?]", 2)[0]);
    if (method.equals("jwk")) {
      byte[] json =
          KeyText.base64(value)
              .orElseThrow(() -> new InvalidKeyException("damaged did:jwk: it is not Base64"));
      return requireFragment(text, Jwk.read(new String(json, UTF_8), publicKey));
    }
    if (!method.equals("key")) {
      throw new InvalidKeyException(
          "a did:"
              + method
              + " names a key and does not hold it; resolve it, and give the key from its document");
    }
    return requireFragment(text, Multikey.read(value, publicKey));
  }

  /** Returns the key, unless the URL's fragment spells another. */
  static FoundKey requireFragment(String url, FoundKey key) throws InvalidKeyException {
    String fragment = url.contains("#") ? url.substring(url.indexOf('#') + 1) : "";
    if (!KEY_AS_FRAGMENT.matcher(KeyText.withoutSpace(fragment)).lookingAt()) {
      return key;
    }
    // Words may follow the fragment, or a line break may have cut it.
    for (String spelling : List.of(fragment.split("[\\s,;]", 2)[0], fragment)) {
      if (Multikey.spells(spelling, key)) {
        return key;
      }
    }
    throw new InvalidKeyException("the DID's fragment, after the #, is another key or is damaged");
  }
}
