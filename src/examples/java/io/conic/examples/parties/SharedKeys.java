package io.conic.examples.parties;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.util.HexFormat;
import javax.crypto.SecretKey;

/** The agreed key in a PKCS#12 keystore. */
final class SharedKeys {
  private static final String ALIAS = "shared";

  static {
    // The JDK's default of 10,000 makes a password too cheap to guess.
    System.setProperty("keystore.pkcs12.keyPbeIterationCount", "600000");
    System.setProperty("keystore.pkcs12.macIterationCount", "600000");
  }

  private SharedKeys() {}

  static byte[] store(SecretKey key, char[] password) throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    char[] ascii = inAscii(password);
    store.setEntry(ALIAS, new KeyStore.SecretKeyEntry(key), new KeyStore.PasswordProtection(ascii));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    store.store(bytes, ascii);
    return bytes.toByteArray();
  }

  static SecretKey open(Path file) throws GeneralSecurityException, IOException {
    SealedFiles.requireFile(file);
    char[] password = inAscii(Passwords.ask(file));
    KeyStore store = KeyStore.getInstance("PKCS12");
    String other = file + " is not a key file that agree wrote";
    try (InputStream in = Files.newInputStream(file)) {
      store.load(in, password);
    } catch (IOException e) {
      throw new IOException(
          e.getCause() instanceof UnrecoverableKeyException ? "wrong password for " + file : other,
          e);
    }
    if (store.getKey(ALIAS, password) instanceof SecretKey key) {
      return key;
    }
    throw new IOException(other);
  }

  /** JDK 17's keystores take only printable ASCII, so other characters are spelled in hex. */
  private static char[] inAscii(char[] password) {
    StringBuilder ascii = new StringBuilder();
    for (char c : password) {
      ascii.append(
          c >= ' ' && c <= '~' ? String.valueOf(c) : "\\u" + HexFormat.of().toHexDigits(c));
    }
    return ascii.toString().toCharArray();
  }
}
