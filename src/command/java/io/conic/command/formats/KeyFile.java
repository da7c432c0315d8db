package io.conic.command.formats;

import com.google.gson.Gson;
import io.conic.command.files.Failure;
import io.conic.command.files.FileKind;
import io.conic.command.files.Input;
import io.conic.command.files.Screen;
import io.conic.internal.support.Lists;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.ASN1String;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.SecretBag;
import org.bouncycastle.pkcs.PKCS12PfxPdu;
import org.bouncycastle.pkcs.PKCS12SafeBag;
import org.bouncycastle.pkcs.PKCS12SafeBagFactory;
import org.jspecify.annotations.Nullable;

/**
 * The shared keys of a person's meetings, in a PKCS#12 keystore. Their aliases are shared, shared-2
 * and so on. Each has a note as an attribute, which can be read without the password, and which the
 * password then vouches for.
 */
public final class KeyFile {
  private static final Pattern ALIAS = Pattern.compile("shared(?:-(\\d{1,9}))?");

  /**
   * One meeting's key.
   *
   * @param note format version 3 has none
   */
  public record Entry(int number, Optional<MeetingNote> note) {
    String alias() {
      return number == 1 ? "shared" : "shared-" + number;
    }

    @Override
    public String toString() {
      return "meeting "
          + number
          + ", "
          + note.map(MeetingNote::toString)
              .orElse("whose title and people the file does not record");
    }
  }

  private final Input file;
  private final byte[] bytes;
  private final List<Entry> entries = new ArrayList<>();
  private boolean holdsMore;
  private boolean hasMac;

  /** The first entry as it is stored, by which a password can be told from damage. */
  private @Nullable PKCS12SafeBag firstBag;

  private KeyFile(Input file, byte[] bytes) {
    this.file = file;
    this.bytes = bytes;
  }

  public static KeyFile read(Input file) throws IOException {
    KeyFile read = new KeyFile(file, file.read());
    Failure other =
        new Failure(
            file
                + " is not a key file that agree wrote"
                + (OtherFormats.isPkcs12(read.bytes) ? ", or is damaged or cut short" : ""));
    try {
      read.parse();
    } catch (IOException | RuntimeException e) {
      throw TextDamage.or(other, file, read.bytes);
    }
    if (read.entries.isEmpty()) {
      throw other;
    }
    return read;
  }

  /** Returns nothing for a file that is missing or is no key file. */
  public static Optional<KeyFile> at(Path path) {
    try {
      return FileKind.isFile(path) ? Optional.of(read(new Input(path))) : Optional.empty();
    } catch (IOException noKeyFile) {
      return Optional.empty();
    }
  }

  /** Returns the notes of those files that are key files. No password has vouched for them. */
  public static List<MeetingNote> notesIn(List<Path> files) {
    return files.stream()
        .flatMap(path -> at(path).stream())
        .filter(file -> file.hasMac)
        .flatMap(file -> file.notes().stream())
        .toList();
  }

  private void parse() throws IOException {
    PKCS12PfxPdu whole = new PKCS12PfxPdu(bytes);
    hasMac = whole.hasMac();
    for (org.bouncycastle.asn1.pkcs.ContentInfo part : whole.getContentInfos()) {
      if (!part.getContentType().equals(PKCSObjectIdentifiers.data)) {
        holdsMore = true;
        continue;
      }
      for (PKCS12SafeBag bag : new PKCS12SafeBagFactory(part).getSafeBags()) {
        Matcher alias =
            ALIAS.matcher(attribute(bag, PKCS12SafeBag.friendlyNameAttribute).orElse(""));
        if (alias.matches() && bag.getType().equals(PKCSObjectIdentifiers.secretBag)) {
          firstBag = firstBag == null ? bag : firstBag;
          entries.add(
              new Entry(
                  alias.group(1) == null ? 1 : Integer.parseInt(alias.group(1)),
                  attribute(bag, KeyStores.NOTE)
                      .map(json -> new Gson().fromJson(json, MeetingNote.class))));
        } else {
          holdsMore = true;
        }
      }
    }
    entries.sort(Comparator.comparingInt(Entry::number));
  }

  private static Optional<String> attribute(PKCS12SafeBag bag, ASN1ObjectIdentifier type) {
    return Stream.ofNullable(bag.getAttributes())
        .flatMap(Stream::of)
        .filter(attribute -> attribute.getAttrType().equals(type))
        .map(attribute -> ((ASN1String) attribute.getAttributeValues()[0]).getString())
        .findFirst();
  }

  /** The oldest first. */
  public List<Entry> entries() {
    return entries;
  }

  public List<MeetingNote> notes() {
    return entries.stream().flatMap(entry -> entry.note.stream()).toList();
  }

  /** Whether another program has put anything into it. */
  public boolean holdsMore() {
    return holdsMore;
  }

  public boolean isTheSameAs(KeyFile other) {
    return Arrays.equals(bytes, other.bytes);
  }

  /** Says so if the file lacks the code by which its password vouches for it. The JDK would not. */
  public Optional<String> missingMac() {
    return hasMac
        ? Optional.empty()
        : Optional.of(
            file
                + " has no integrity check (MAC), which agree always writes. It was altered, and its"
                + " meetings may not be what they say; use your backup");
  }

  public KeyFile requireMac() throws Failure {
    if (!hasMac) {
      throw new Failure(missingMac().orElseThrow());
    }
    return this;
  }

  /** Takes one exact spelling of the password. */
  public Optional<Unlocked> unlock(String password) throws Failure {
    requireMac();
    try {
      return Optional.of(
          new Unlocked(this, KeyStores.load(new ByteArrayInputStream(bytes), password), password));
    } catch (IOException | GeneralSecurityException e) {
      if (!(e.getCause() instanceof UnrecoverableKeyException)) {
        throw new Failure(file + " is damaged", e);
      }
      if (opensTheFirstKey(password)) {
        throw new Failure(
            file + ": the password is right, but the file is damaged or altered; use your backup",
            e);
      }
      return Optional.empty();
    }
  }

  /** The MAC alone cannot tell a wrong password from damage. */
  private boolean opensTheFirstKey(String password) throws Failure {
    try {
      SecretBag bag =
          SecretBag.getInstance(Objects.requireNonNull(firstBag).toASN1Structure().getBagValue());
      return new EncryptedKey(ASN1OctetString.getInstance(bag.getSecretValue()).getOctets())
          .hasPassword(new String(KeyStores.inAscii(password)));
    } catch (IOException | RuntimeException e) {
      throw new Failure(file + " is damaged", e);
    }
  }

  /** Returns a new file with one key. */
  public static byte[] write(SecretKey key, Optional<MeetingNote> note, String password)
      throws IOException {
    try {
      KeyStore store = KeyStores.load(null, password);
      KeyStores.put(store, new Entry(1, note).alias(), note, key, password);
      return KeyStores.store(store, password);
    } catch (GeneralSecurityException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public String toString() {
    return file.toString();
  }

  /** A key file whose password is known. */
  public static final class Unlocked {
    public final KeyFile file;
    private final KeyStore store;
    private final String password;

    private Unlocked(KeyFile file, KeyStore store, String password) {
      this.file = file;
      this.store = store;
      this.password = password;
    }

    public SecretKey key(Entry entry) throws Failure {
      try {
        return (SecretKey) store.getKey(entry.alias(), KeyStores.inAscii(password));
      } catch (GeneralSecurityException e) {
        throw new Failure(
            file + ": the key of meeting " + entry.number + " is damaged, or has another password",
            e);
      }
    }

    /** Returns the file with one more key. */
    public byte[] with(SecretKey key, MeetingNote note) throws Failure {
      Entry next =
          new Entry(file.entries.get(file.entries.size() - 1).number + 1, Optional.of(note));
      try {
        KeyStores.put(store, next.alias(), next.note, key, password);
        return KeyStores.store(store, password);
      } catch (GeneralSecurityException | IOException e) {
        throw Failure.about(file, e);
      }
    }

    /**
     * Returns the file under another password. Each key takes two slow derivations, so a further
     * thread opens the next while this one stores the last.
     */
    public byte[] under(String other) throws Failure {
      ExecutorService opener = Executors.newSingleThreadExecutor();
      try {
        List<Future<SecretKey>> keys =
            Lists.map(file.entries, entry -> opener.submit(() -> key(entry)));
        KeyStore fresh = KeyStores.load(null, other);
        for (int i = 0; i < keys.size(); i++) {
          if (keys.size() > 1) {
            Screen.remark(file + ": meeting " + (i + 1) + " of " + keys.size());
          }
          Entry entry = file.entries.get(i);
          KeyStores.put(fresh, entry.alias(), entry.note, keys.get(i).get(), other);
        }
        return KeyStores.store(fresh, other);
      } catch (ExecutionException e) {
        throw e.getCause() instanceof Failure known ? known : Failure.about(file, e);
      } catch (GeneralSecurityException | IOException | InterruptedException e) {
        throw Failure.about(file, e);
      } finally {
        opener.shutdownNow();
      }
    }
  }
}
