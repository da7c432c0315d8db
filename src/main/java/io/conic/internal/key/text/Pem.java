package io.conic.internal.key.text;

import java.security.InvalidKeyException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The PEM blocks of RFC 7468 that hold keys. Reading ignores how lines are broken. */
public enum Pem {
  PUBLIC("PUBLIC KEY", "public"),
  PRIVATE("PRIVATE KEY", "private"),
  ENCRYPTED("ENCRYPTED PRIVATE KEY", "private");

  private static final Pattern BEGIN = Pattern.compile("-----BEGIN ([A-Z0-9 ]{1,40})-----");
  private static final int LINE = 64;

  private final String label;
  private final String adjective;

  Pem(String label, String adjective) {
    this.label = label;
    this.adjective = adjective;
  }

  public static boolean occursIn(String text) {
    return BEGIN.matcher(text).find();
  }

  public boolean labels(String text) {
    return text.contains("-----BEGIN " + label + "-----");
  }

  public String write(byte[] der) {
    String body = Base64.getMimeEncoder(LINE, new byte[] {'\n'}).encodeToString(der);
    return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
  }

  /** Returns the contents of the one block with this label. Other blocks are passed over. */
  public byte[] read(String text) throws InvalidKeyException {
    Set<String> others = new LinkedHashSet<>();
    List<Integer> starts = new ArrayList<>();
    for (Matcher begin = BEGIN.matcher(text); begin.find(); ) {
      if (begin.group(1).equals(label)) {
        starts.add(begin.end());
      } else if (others.size() < 3) {
        others.add(describe(begin.group(1)));
      }
    }
    if (starts.isEmpty()) {
      throw new InvalidKeyException(
          "expected a " + adjective + " key, found " + String.join(" and ", others));
    }
    if (starts.size() > 1) {
      throw new InvalidKeyException(
          "the input is ambiguous: it holds " + starts.size() + " " + adjective + " keys");
    }
    int end = text.indexOf("-----END " + label + "-----", starts.get(0));
    if (end < 0) {
      throw new InvalidKeyException("damaged PEM: its END line is missing");
    }
    String contents = text.substring(starts.get(0), end);
    if (contents.contains("DEK-Info:")) {
      throw new InvalidKeyException(
          "the PEM block is encrypted in OpenSSL's older way, with a DEK-Info header,"
              + " and Conic reads encrypted PKCS#8; have the program that wrote it write that");
    }
    return KeyText.base64(KeyText.withoutSpace(contents))
        .orElseThrow(() -> new InvalidKeyException("damaged PEM: its contents are not Base64"));
  }

  private static String describe(String label) {
    return switch (label) {
      case "PUBLIC KEY" -> "a public key";
      case "PRIVATE KEY" -> "a private key";
      case "ENCRYPTED PRIVATE KEY" -> "an encrypted private key";
      case "CERTIFICATE" -> "a certificate, which CertificateFactory reads";
      default -> "a PEM block labelled " + label;
    };
  }

  @Override
  public String toString() {
    return adjective;
  }
}
