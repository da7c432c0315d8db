package io.conic.internal.key;

import java.security.InvalidKeyException;
import java.security.ProviderException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One object of a keystore. A refusal names the member, and never a value that could be secret.
 *
 * @param path the names that lead to it, each with a dot
 */
record JsonMembers(String path, Map<?, ?> members) {
  static JsonMembers parse(String text) throws InvalidKeyException {
    try {
      return new JsonMembers("", JsonTree.parse(text));
    } catch (NoClassDefFoundError e) {
      throw new ProviderException(
          "reading a keystore needs com.fasterxml.jackson.core:jackson-core; on the module path, also"
              + " give --add-modules com.fasterxml.jackson.core",
          e);
    }
  }

  /** Quotes a short name, which is too short to be a key. */
  static String shown(String name) {
    return name.matches("[\\w-]{1,16}") ? '"' + name + '"' : "(not shown)";
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  JsonMembers object(String name) throws InvalidKeyException {
    return new JsonMembers(path + name + ".", member(name, Map.class, "an object"));
  }

  String text(String name) throws InvalidKeyException {
    return member(name, String.class, "a string");
  }

  long number(String name) throws InvalidKeyException {
    return member(name, Long.class, "a whole number");
  }

  /** Reads hex of any length but zero. */
  byte[] bytes(String name) throws InvalidKeyException {
    return KeyText.hex(text(name).replaceFirst("^0[xX]", ""))
        .filter(bytes -> bytes.length > 0)
        .orElseThrow(() -> damaged(name, "is not whole bytes in hex"));
  }

  byte[] bytes(String name, int length) throws InvalidKeyException {
    byte[] bytes = bytes(name);
    if (bytes.length != length) {
      throw damaged(name, "has " + bytes.length + " bytes, not " + length);
    }
    return bytes;
  }

  /** Returns which of the known names a member has. */
  String oneOf(String name, String... known) throws InvalidKeyException {
    String found = text(name).toLowerCase(Locale.ROOT);
    if (!List.of(known).contains(found)) {
      throw new InvalidKeyException(
          "the keystore has an unknown "
              + path
              + name
              + ", "
              + shown(found)
              + "; Conic reads "
              + String.join(" and ", known));
    }
    return found;
  }

  InvalidKeyException damaged(String name, String flaw) {
    return new InvalidKeyException("damaged keystore: " + path + name + " " + flaw);
  }

  private <T> T member(String name, Class<T> type, String description) throws InvalidKeyException {
    Object value = members.get(name);
    if (!type.isInstance(value)) {
      throw damaged(name, value == null ? "is missing" : "is not " + description);
    }
    return type.cast(value);
  }
}
