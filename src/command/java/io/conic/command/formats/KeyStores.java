package io.conic.command.formats;

import com.google.gson.Gson;
import io.conic.command.files.Input;
import io.conic.internal.key.der.StrictDer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PKCS12Attribute;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import javax.crypto.SecretKey;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.DERUTF8String;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's PKCS#12 keystores, with the costs and the spelling of passwords that key files have.
 */
final class KeyStores {
  /** Under a UUID arc (ITU-T X.667) of the command's own. */
  static final ASN1ObjectIdentifier NOTE =
      new ASN1ObjectIdentifier("2.25.54797819807966632871721878260077208076");

  static {
    // The JDK's default of 10,000 makes a password too cheap to guess.
    System.setProperty("keystore.pkcs12.keyPbeIterationCount", "600000");
    System.setProperty("keystore.pkcs12.macIterationCount", "600000");
  }

  private KeyStores() {}

  static KeyStore load(@Nullable InputStream in, String password)
      throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(in, inAscii(password));
    return store;
  }

  static void put(
      KeyStore store, String alias, Optional<MeetingNote> note, SecretKey key, String password)
      throws GeneralSecurityException {
    Set<KeyStore.Entry.Attribute> attributes = new HashSet<>();
    if (note.isPresent()) {
      ASN1Encodable[] attribute = {
        NOTE, new DERSet(new DERUTF8String(new Gson().toJson(note.get())))
      };
      attributes.add(new PKCS12Attribute(StrictDer.encode(new DERSequence(attribute))));
    }
    store.setEntry(
        alias,
        new KeyStore.SecretKeyEntry(key, attributes),
        new KeyStore.PasswordProtection(inAscii(password)));
  }

  static byte[] store(KeyStore store, String password)
      throws GeneralSecurityException, IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    store.store(out, inAscii(password));
    if (out.size() > Input.LARGEST) {
      throw new IOException("the key file is full; rename it, and a new one is begun");
    }
    return out.toByteArray();
  }

  /** JDK 17's keystores take only printable ASCII, so other characters are spelled in hex. */
  static char[] inAscii(String password) {
    StringBuilder ascii = new StringBuilder();
    for (char c : password.toCharArray()) {
      ascii.append(
          c >= ' ' && c <= '~' ? String.valueOf(c) : "\\u" + HexFormat.of().toHexDigits(c));
    }
    return ascii.toString().toCharArray();
  }
}
