package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.conic.command.files.Failure;
import io.conic.internal.key.der.DerContent;
import io.conic.internal.key.der.StrictDer;
import io.conic.internal.key.text.KeyText;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the files that people bring and the command does not read, each with the way out. */
public final class OtherFormats {
  private static final String USE_ANOTHER =
      "use a key of Ed25519, EC or RSA, or make one with: three-parties identity NAME";
  private static final String SAVE_AS_TEXT = "; save it as plain text";
  private static final String DSA = "it is a DSA key, which cannot be an identity; " + USE_ANOTHER;
  private static final String CERTIFICATE =
      "it is a certificate, or a request for one; give the key itself, which for the public half"
          + " openssl x509 -pubkey -noout prints";

  private static final int SAMPLE = 1 << 16;

  private record Kind(Pattern sign, String words) {
    Kind(String sign, String words) {
      this(Pattern.compile(sign), words);
    }
  }

  /** Files that are known by their first bytes. */
  private static final List<Kind> DOCUMENTS =
      List.of(
          new Kind("^\\W{0,4}\\{\\\\rtf", "it is rich text (RTF)" + SAVE_AS_TEXT),
          new Kind(
              "^PK\\x03\\x04",
              "it is a ZIP archive or a word processor's document; unpack it, or save it as plain text"),
          new Kind("^\\x1f\\x8b\\x08", "it is packed with gzip; unpack it"),
          new Kind("^%PDF-", "it is a PDF document" + SAVE_AS_TEXT),
          new Kind(
              "^\\xd0\\xcf\\x11\\xe0",
              "it is an Outlook message or a Word document; save it as .eml or as plain text"));

  /** By the Base64 of the type's name, with which each key begins. */
  private static final List<Kind> SSH_KEYS =
      List.of(
          new Kind(
              "(?<![\\w+/])AAAA(?:[GIJK][m-z0-9]NrLW|[GIJK][a-z0-9]NrLXNz)",
              "it is the key of a security key (FIDO), which signs only for SSH; " + USE_ANOTHER),
          new Kind("(?<![\\w+/])AAAAB3NzaC1kc3", DSA),
          new Kind(
              "(?<![\\w+/])AAAA(?:[HI][A-Za-z]NzaC1|KGVjZHNh)",
              "it is an OpenSSH certificate; give the key's own .pub file"));

  private static final List<Kind> KEYS =
      List.of(
          new Kind(
              "PuTTY-User-Key-File",
              "it is a PuTTY key (.ppk); in PuTTYgen, choose Conversions, and then Export OpenSSH key"),
          new Kind("BEGIN DSA ", DSA),
          new Kind(
              "BEGIN SSH2 ENCRYPTED",
              "it is a private key in ssh.com's form; convert it with ssh-keygen -i"),
          new Kind(
              "\\bage1[a-z0-9]{50}|AGE-SECRET-KEY-1|AGE-PLUGIN-",
              "it is a key of age, which cannot sign; " + USE_ANOTHER),
          new Kind("BEGIN PGP (?:PUBLIC|PRIVATE) KEY", "it is an OpenPGP key; " + USE_ANOTHER),
          new Kind("BEGIN (?:[A-Z0-9]{1,9} )?CERTIFICATE", CERTIFICATE));

  private OtherFormats() {}

  /** Says what a file is that looks like text only in the program that wrote it. */
  public static Optional<String> ofDocument(byte[] bytes) {
    return find(DOCUMENTS, new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1));
  }

  static Optional<String> ofSshKey(String text) {
    return find(SSH_KEYS, text);
  }

  static Optional<String> of(byte[] bytes) {
    String text = KeyText.decode(bytes);
    return ofDocument(bytes)
        .or(() -> ofDer(bytes))
        .or(() -> find(KEYS, text))
        .or(() -> ofSshKey(text));
  }

  /** Returns the refusal of a file that could not be read: what it is instead, if that is known. */
  static Failure or(Failure other, Object file, byte[] bytes) {
    return Optional.of(bytes)
        .filter(whole -> !Mail.isOne(whole))
        .flatMap(OtherFormats::of)
        .map(words -> new Failure(file + " cannot be used here: " + words, other))
        .orElseGet(() -> TextDamage.or(other, file, bytes));
  }

  /** It is a sequence, of the version 3 and another sequence. */
  static boolean isPkcs12(byte[] der) {
    int at = StrictDer.contents(der, 0);
    return StrictDer.has(der, 0, StrictDer.SEQUENCE)
        && Arrays.equals(
            Arrays.copyOfRange(Arrays.copyOf(der, at + 4), at, at + 4),
            new byte[] {2, 1, 3, StrictDer.SEQUENCE});
  }

  private static Optional<String> ofDer(byte[] der) {
    if (isPkcs12(der)) {
      return Optional.of(
          "it is a PKCS#12 file (.p12). One that agree wrote goes first after encrypt or decrypt. Take a"
              + " private key out of any other with openssl pkcs12 -nocerts");
    }
    try {
      return DerContent.CERTIFICATE.isIn(der) ? Optional.of(CERTIFICATE) : Optional.empty();
    } catch (InvalidKeyException noDer) {
      return Optional.empty();
    }
  }

  static InvalidKeyException dsa() {
    return new InvalidKeyException(DSA);
  }

  private static Optional<String> find(List<Kind> kinds, String text) {
    return kinds.stream()
        .filter(kind -> kind.sign.matcher(text).find())
        .map(Kind::words)
        .findFirst();
  }
}
