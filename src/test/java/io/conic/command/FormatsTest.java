package io.conic.command;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.formats.Fingerprint;
import io.conic.command.formats.IdentityFile;
import io.conic.command.formats.KeyFile;
import io.conic.command.formats.MeetingNote;
import io.conic.command.formats.OfferFile;
import io.conic.command.formats.PartyFile;
import io.conic.command.formats.PublicFile;
import io.conic.command.formats.SealedFile;
import io.conic.command.formats.Titles;
import io.conic.internal.support.Lists;
import io.conic.testing.Identities;
import io.conic.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.crypto.SecretKey;
import javax.crypto.spec.PBEParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command's formats within one JVM, where the mutation tests can see them. */
class FormatsTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs/command");
  private static final SecretKey KEY = new SecretKeySpec(new byte[32], "AES");

  @TempDir Path folder;

  private static byte[] opened(byte[] sealed) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    new SealedFile("f", new ByteArrayInputStream(sealed)).decrypted(KEY, "lost").writeTo(plain);
    return plain.toByteArray();
  }

  private static Input stored(String name) {
    return new Input(Home.STORED_4.resolve(name));
  }

  @Test
  void aSealedFileOpensWholeOrNotAtAll() throws IOException {
    byte[] plain = new Samples().bytes(20_000);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    SealedFile.encrypted(KEY, new ByteArrayInputStream(plain)).writeTo(out);
    byte[] sealed = out.toByteArray();
    assertArrayEquals(plain, opened(sealed));

    SealedFile file = new SealedFile("f", new ByteArrayInputStream(sealed));
    assertTrue(file.isFor(KEY));
    assertFalse(file.isFor(new SecretKeySpec(Arrays.copyOf(plain, 32), "AES")));
    for (int length : new int[] {0, 60, 4_200, sealed.length - 1}) {
      assertRefused(Failure.class, "cut short", () -> opened(Arrays.copyOf(sealed, length)));
    }
    for (int at : new int[] {30, 100, sealed.length - 1}) {
      byte[] changed = sealed.clone();
      changed[at] ^= 1;
      assertRefused(Failure.class, "altered; lost", () -> opened(changed));
    }
    assertRefused(Failure.class, "is a key file", () -> opened(stored("bob.p12").read()));
    assertRefused(Failure.class, "not a sealed file", () -> opened(stored("bob.pub").read()));
  }

  @Test
  void anOldSealedFileNamesNoKeyAndIsTriedByItsStart() throws IOException {
    SealedFile old =
        new SealedFile(
            "f",
            new ByteArrayInputStream(
                Files.readAllBytes(Home.STORED.resolve("numbers.txt.sealed"))));
    assertEquals(Optional.empty(), old.keyFingerprint());
    assertFalse(old.isFor(KEY));
  }

  @Test
  void aKeyFileListsItsMeetingsWithoutThePassword() throws IOException {
    KeyFile keys = KeyFile.read(stored("alice.p12")).requireMac();
    assertEquals(List.of(1, 2), Lists.map(keys.entries(), KeyFile.Entry::number));
    assertFalse(keys.holdsMore());
    assertTrue(keys.isTheSameAs(KeyFile.read(stored("alice.p12"))));
    assertFalse(keys.isTheSameAs(KeyFile.read(stored("bob.p12"))));

    MeetingNote note = keys.notes().get(keys.notes().size() - 1);
    PartyFile bob = PartyFile.read(stored("bob.party"));
    assertArrayEquals(bob.meetingId(), note.meetingId());
    assertEquals(bob.title(), note.title());
    assertTrue(
        note.used(bob.offer())
            && note.used(note.ownOffer())
            && note.used(OfferFile.read(stored("carol.offer"))));
    OfferFile earlier = OfferFile.read(new Input(Home.STORED.resolve("bob.offer")));
    assertFalse(note.used(new byte[1]) || note.used(earlier));
    assertRefused(Failure.class, "another meeting", () -> earlier.peersOf(bob));
    assertRefused(
        Failure.class, "your own offer", () -> OfferFile.read(stored("bob.offer")).peersOf(bob));
    assertEquals(
        Optional.of(note.key()),
        new SealedFile("f", new ByteArrayInputStream(stored("second.sealed").read()))
            .keyFingerprint());
  }

  @Test
  void aPartyIsForItsOwnTitleAndPeopleOnly() throws IOException {
    PartyFile bob = PartyFile.read(stored("bob.party"));
    List<PublicKey> all = new ArrayList<>();
    for (String name : List.of("alice", "carol", "bob")) {
      all.add(PublicFile.read(stored(name + ".pub")));
    }
    assertTrue(bob.isFor(bob.title(), all));
    assertFalse(bob.isFor(bob.title() + " again", all) || bob.isSealed());
    all.set(0, PublicFile.read(new Input(INPUTS.resolve("base64.eml"))));
    assertFalse(bob.isFor(bob.title(), all));
    assertEquals(
        1, PartyFile.among(List.of(stored("bob.party").path(), stored("bob.pub").path())).size());
  }

  @ParameterizedTest
  @CsvSource({
    "putty-export, 30d7-5552-e70b-12e7-f8ea-a175-7dc0-18eb",
    "traditional.der, fd39-bc32-30d3-47c0-a2ee-29f8-3730-cf07"
  })
  void aBroughtIdentityHasItsFingerprint(String name, String fingerprint) throws IOException {
    IdentityFile file = IdentityFile.read(new Input(INPUTS.resolve(name)));
    assertFalse(file.isEncrypted());
    assertEquals(fingerprint, Fingerprint.of(file.plain().getPublic()));
  }

  @ParameterizedTest
  @CsvSource({"rich-text.rtf, RTF", "security-key.pub, FIDO", "age-recipient.txt, of age"})
  void anotherFormatIsNamedInEitherRole(String name, String words) {
    Input file = new Input(INPUTS.resolve(name));
    assertRefused(Failure.class, words, () -> PublicFile.read(file));
    assertRefused(Failure.class, words, () -> IdentityFile.read(file));
  }

  private Input file(byte[] contents) throws IOException {
    return new Input(Files.write(folder.resolve("file"), contents));
  }

  private Input file(String text) throws IOException {
    return file(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void anOfferOfAnotherMeetingIsNotClaimedAndItsTitleIsShown() throws IOException {
    PartyFile bob = PartyFile.read(stored("bob.party"));
    byte[] earlier = Files.readAllBytes(Home.STORED.resolve("alice.offer"));
    OfferFile other = OfferFile.read(file(OfferFile.write(earlier, "lunch", "alice")));
    assertEquals(List.of(), other.claiming(bob.meetingId()));
    assertRefused(Failure.class, "\"lunch\", and you wait in", () -> other.peersOf(bob));
    OfferFile alike = OfferFile.read(file(OfferFile.write(earlier, bob.title(), "alice")));
    assertRefused(Failure.class, "that is also called", () -> alike.peersOf(bob));
    assertRefused(Failure.class, "is not an offer", () -> OfferFile.read(file("some words")));
  }

  @Test
  void aPublicFileHoldsOnePublicKey() throws Exception {
    String pem = Files.readString(stored("bob.pub").path());
    assertEquals("BLS", PublicFile.read(file(pem.repeat(64))).getAlgorithm());
    assertRefused(Failure.class, "over 64", () -> PublicFile.read(file(pem.repeat(65))));
    byte[] secret = Identities.generate("Ed25519").getPrivate().getEncoded();
    assertRefused(Failure.class, "private key", () -> PublicFile.read(file(secret)));
    assertRefused(Failure.class, "PKCS#12", () -> PublicFile.read(stored("bob.p12")));
  }

  @Test
  void aMailsLimitsCountTagsAndDepthButNotSiblings() throws IOException {
    String head = "From: a@example.org\nSubject: key\nMIME-Version: 1.0\nContent-Type: ";
    String pem = Files.readString(stored("bob.pub").path());
    String html = head + "text/html\n\n" + pem + "<br>".repeat(20_000);
    PublicKey bob = PublicFile.read(stored("bob.pub"));
    assertEquals(bob, PublicFile.read(file(html)));
    assertRefused(Failure.class, "limit", () -> PublicFile.read(file(html + "<br>")));
    String part = "--a\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\n" + pem + "\n--b--\n";
    assertEquals(
        bob,
        PublicFile.read(
            file(head + "multipart/mixed; boundary=a\n\n" + part.repeat(20) + "--a--\n")));
  }

  @Test
  void whatAnotherProgramPutIntoAKeyFileIsNoticed() throws Exception {
    char[] password = {'p'};
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, password);
    for (String alias : List.of("shared-2", "theirs", "shared")) {
      store.setEntry(
          alias,
          new KeyStore.SecretKeyEntry(KEY),
          new KeyStore.PasswordProtection(
              password, "PBEWithHmacSHA256AndAES_256", new PBEParameterSpec(new byte[8], 1)));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    store.store(out, password);
    KeyFile keys = KeyFile.read(file(out.toByteArray()));
    assertTrue(keys.holdsMore());
    assertEquals(List.of(1, 2), Lists.map(keys.entries(), KeyFile.Entry::number));
  }

  @Test
  void aTitleIsOneSafeLine() {
    assertEquals("\"a -- b\"", Titles.quoted(" a\n-----\u202e b\t"));
    assertEquals('"' + "x".repeat(200) + "...\"", Titles.quoted("x".repeat(201)));
    assertEquals("\u00e9", Titles.usual("e\u0301"));
  }
}
