package io.conic.internal.key.text;

import java.security.InvalidKeyException;
import java.security.ProviderException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One JSON object. A refusal names the member, and never a value that could be secret.
 *
 * @param subject what the whole text is, such as "keystore"
 * @param path the names that lead to it, each with a dot
 */
public record JsonMembers(String subject, String path, Map<?, ?> members) {
  public static JsonMembers parse(String text, String subject) throws InvalidKeyException {
    try {
      return new JsonMembers(subject, "", new JsonTree(subject).parse(text));
    } catch (LinkageError e) {
      throw new ProviderException(
          "reading a "
              + subject
              + " needs com.fasterxml.jackson.core:jackson-core; if Conic is on the module path,"
              + " put it there too, and give --add-modules com.fasterxml.jackson.core",
          e);
    }
  }

  public boolean has(String name) {
    return members.containsKey(name);
  }

  public JsonMembers object(String name) throws InvalidKeyException {
    return new JsonMembers(subject, path + name + ".", member(name, Map.class, "an object"));
  }

  public String text(String name) throws InvalidKeyException {
    return member(name, String.class, "a string");
  }

  public long number(String name) throws InvalidKeyException {
    return member(name, Long.class, "a whole number");
  }

  /** Reads hex of any length but zero. */
  public byte[] bytes(String name) throws InvalidKeyException {
    return KeyText.hex(KeyText.withoutHexMark(text(name)))
        .filter(bytes -> bytes.length > 0)
        .orElseThrow(() -> damaged(name, "is not whole bytes in hex"));
  }

  public byte[] bytes(String name, int length) throws InvalidKeyException {
    return ofLength(name, bytes(name), length);
  }

  public byte[] base64(String name, int length) throws InvalidKeyException {
    byte[] bytes = KeyText.base64(text(name)).orElseThrow(() -> damaged(name, "is not Base64"));
    return ofLength(name, bytes, length);
  }

  private byte[] ofLength(String name, byte[] bytes, int length) throws InvalidKeyException {
    if (bytes.length != length) {
      throw damaged(name, "has " + bytes.length + " bytes, not " + length);
    }
    return bytes;
  }

  /** Returns which of the known names a member has. */
  public String oneOf(String name, String... known) throws InvalidKeyException {
    String found = text(name).toLowerCase(Locale.ROOT);
    if (!List.of(known).contains(found)) {
      throw new InvalidKeyException(
          "the "
              + subject
              + " has an unknown "
              + path
              + name
              + ", "
              + KeyText.shown(found)
              + "; Conic reads "
              + String.join(" and ", known));
    }
    return found;
  }

  public InvalidKeyException damaged(String name, String flaw) {
    return new InvalidKeyException("damaged " + subject + ": " + path + name + " " + flaw);
  }

  private <T> T member(String name, Class<T> type, String description) throws InvalidKeyException {
    Object value = members.get(name);
    if (!type.isInstance(value)) {
      throw damaged(name, value == null ? "is missing" : "is not " + description);
    }
    return type.cast(value);
  }
}
