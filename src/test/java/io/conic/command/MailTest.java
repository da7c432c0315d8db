package io.conic.command;

import static io.conic.command.Home.BOB;
import static io.conic.command.Home.TITLE;
import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Meeting;
import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.formats.Fingerprint;
import io.conic.command.formats.IdentityFile;
import io.conic.command.formats.KeyFile;
import io.conic.command.formats.OfferFile;
import io.conic.command.formats.PartyFile;
import io.conic.command.formats.PublicFile;
import io.conic.command.formats.SealedFile;
import io.conic.internal.support.Lists;
import io.conic.testing.Prerequisites;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Offers and identities as mail programs, editors and other tools leave them. */
class MailTest {
  @TempDir Path folder;

  private final Home stored = new Home(Home.STORED);

  private Input file(byte[] contents) throws IOException {
    return new Input(Files.write(folder.resolve("mail"), contents));
  }

  private static List<byte[]> mailed(String text) {
    List<byte[]> forms = new ArrayList<>();
    for (String form :
        List.of(
            text,
            text.replace("\n", "\r\n"),
            "Hello,\n\nOn Monday, Bob wrote:\n"
                + text.replaceAll("(?m)^", "> > ")
                + "\nRegards\n-- \nAlice\n",
            "-----BEGIN PGP SIGNED MESSAGE-----\nHash: SHA256\n\n"
                + text.replaceAll("(?m)^-", "- -")
                + "-----BEGIN PGP SIGNATURE-----\n",
            text.replaceAll("([\\w+/]{40})", "$1\n").replaceAll("(?m)^", ">"),
            text.replaceAll("(?m)^-", "- -").replaceAll("(?m)^", "> "))) {
      forms.addAll(
          List.of(
              form.getBytes(UTF_8), ("\uFEFF" + form).getBytes(UTF_16LE), form.getBytes(UTF_16BE)));
    }
    return forms;
  }

  private static List<byte[]> savedAsText(byte[] binary) {
    String latin = new String(binary, ISO_8859_1);
    return List.of(
        new String(binary, UTF_8).getBytes(UTF_8),
        latin.getBytes(UTF_8),
        latin.getBytes(US_ASCII),
        ("\uFEFF" + latin).getBytes(UTF_16LE),
        (latin + "\n").replace("\n", "\r\n").getBytes(ISO_8859_1));
  }

  @Test
  void anOfferSurvivesMail() throws Exception {
    PartyFile alice = PartyFile.read(new Input(stored.at("alice.party")));
    byte[] offer = stored.bytes("bob.offer");
    String reply =
        OfferFile.write(offer, TITLE, "bob")
            + OfferFile.write(alice.offer(), TITLE, "alice").replaceAll("(?m)^", "> ");
    for (byte[] form : mailed(reply)) {
      List<Map.Entry<PublicKey, byte[]>> found = OfferFile.read(file(form)).peersOf(alice);
      assertEquals(1, found.size());
      assertArrayEquals(offer, found.get(0).getValue());
    }
    assertRefused(
        Failure.class,
        "mail: the offer is damaged or cut short",
        () -> OfferFile.read(file(reply.substring(0, 400).getBytes(UTF_8))));
    offer[200] ^= 1;
    assertRefused(
        Failure.class,
        "mail: the offer is not signed",
        () ->
            OfferFile.read(file(OfferFile.write(offer, TITLE, "bob").getBytes(UTF_8)))
                .peersOf(alice));
  }

  @Test
  void aBinaryFileThatWasSavedAsTextIsRefusedAsSuch() throws Exception {
    PartyFile alice = PartyFile.read(new Input(stored.at("alice.party")));
    String cause = "mail is a binary file that was saved as text";
    for (byte[] form : savedAsText(stored.bytes("bob.offer"))) {
      assertRefused(Failure.class, cause, () -> OfferFile.read(file(form)).peersOf(alice));
    }
    for (byte[] form : savedAsText(stored.bytes("bob.p12"))) {
      assertRefused(Failure.class, cause, () -> KeyFile.read(file(form)));
    }
    ByteArrayOutputStream sealed = new ByteArrayOutputStream();
    SealedFile.encrypted(new SecretKeySpec(new byte[32], "AES"), InputStream.nullInputStream())
        .writeTo(sealed);
    for (byte[] form :
        Lists.join(
            savedAsText(sealed.toByteArray()), savedAsText(stored.bytes("numbers.txt.sealed")))) {
      assertRefused(
          Failure.class, cause, () -> new SealedFile("mail", new ByteArrayInputStream(form)));
    }
  }

  @Test
  void ourOwnPublicFileSurvivesMail() throws Exception {
    for (byte[] form : mailed(stored.text("bob.pub"))) {
      assertEquals(
          "a87d-d6ed-f812-92c2-7e22-0fd3-8457-dfcc", Fingerprint.of(PublicFile.read(file(form))));
    }
    assertRefused(
        Failure.class,
        "several",
        () ->
            PublicFile.read(
                file((stored.text("bob.pub") + stored.text("alice.pub")).getBytes(UTF_8))));
    assertRefused(
        Failure.class, "private key", () -> PublicFile.read(file(stored.bytes("bob.key"))));
    assertRefused(
        Failure.class, "public key", () -> IdentityFile.read(file(stored.bytes("bob.pub"))));
  }

  @ParameterizedTest
  @Tag("slow")
  @Tag("any-jdk")
  @ValueSource(
      strings = {
        "ssh-keygen -q -f k -t ed25519 -N ''",
        "ssh-keygen -q -f k -t ed25519 -N $P",
        "ssh-keygen -q -f k -t ecdsa -b 521 -N $P -Z aes256-gcm@openssh.com",
        "ssh-keygen -q -f k -t rsa -b 2048 -N $P; ssh-keygen -e -f k.pub > e; mv e k.pub",
        "ssh-keygen -q -f k -t rsa -b 2048 -N $P -m PEM",
        "ssh-keygen -q -f k -t ecdsa -N '' -m PKCS8",
        "openssl genpkey -out k -algorithm ed448 -aes256 -pass pass:$P; $PUB",
        "openssl genpkey -algorithm ed25519 | openssl pkcs8 -topk8 -scrypt -passout pass:$P -out k; $PUB",
        "openssl ecparam -genkey -name prime256v1 | openssl ec -des3 -passout pass:$P -out k; $PUB",
        "openssl genpkey -out k -algorithm RSA-PSS; $PUB",
        "openssl genrsa -traditional -out k; openssl rsa -in k -RSAPublicKey_out -out k.pub"
      })
  void otherProgramsIdentitiesSign(String script) throws Exception {
    Prerequisites.program(script.split(" ")[0]);
    new Home(folder)
        .shell(
            "P=$'b\\xc3\\xa9b12'; PUB=\"openssl pkey -in k -passin pass:$P -pubout -out k.pub\"; "
                + script)
        .success();
    String key = Files.readString(folder.resolve("k"));
    IdentityFile identity = IdentityFile.read(file(key.replace("\n", "\r\n").getBytes(UTF_8)));
    assertEquals(script.matches(".*\\$P\\b.*"), identity.isEncrypted());
    assertTrue(!identity.isEncrypted() || identity.open("beb12").isEmpty());
    KeyPair pair =
        identity.isEncrypted() ? identity.open(BOB + "12").orElseThrow() : identity.plain();
    PublicKey sent = null;
    for (byte[] form : mailed(Files.readString(folder.resolve("k.pub")))) {
      sent = PublicFile.read(file(form));
      assertEquals(Fingerprint.of(pair.getPublic()), Fingerprint.of(sent));
    }
    Meeting meeting =
        PartyFile.meeting(
            "m",
            List.of(
                sent,
                PublicFile.read(file(stored.bytes("bob.pub"))),
                PublicFile.read(file(stored.bytes("alice.pub")))));
    assertSame(sent, meeting.verifyOffer(IdentityFile.join(meeting, pair).offer()));
  }
}
