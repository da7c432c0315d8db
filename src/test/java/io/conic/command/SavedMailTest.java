package io.conic.command;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.formats.Fingerprint;
import io.conic.command.formats.OfferFile;
import io.conic.command.formats.PartyFile;
import io.conic.command.formats.PublicFile;
import io.conic.internal.support.Lists;
import io.conic.testing.Identities;
import io.conic.testing.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keys and offers in mails as mail programs save them. */
class SavedMailTest {
  private static final String HEADER =
      "From: bob@example.org\r\nSubject: here\r\nMIME-Version: 1.0\r\n";
  private final Home stored = new Home(Home.STORED_4);

  @TempDir Path folder;

  private Input file(String mail) throws IOException {
    return new Input(Files.writeString(folder.resolve("mail"), mail));
  }

  private static String part(String type, String encoding, String body) {
    return "Content-Type: "
        + type
        + "\r\nContent-Transfer-Encoding: "
        + encoding
        + "\r\n\r\n"
        + body
        + "\r\n";
  }

  private static String base64(String type, byte[] body) {
    return part(type, "base64", Base64.getMimeEncoder().encodeToString(body));
  }

  private static String quoted(String type, String text) {
    return part(
        type,
        "quoted-printable",
        text.replace("=", "=3D").replaceAll("((?:=3D|[^=\n]){25})", "$1=\r\n"));
  }

  private static String multipart(String... parts) {
    String boundary = "b" + String.join("", parts).length();
    return "Content-Type: multipart/mixed; boundary="
        + boundary
        + "\r\n\r\n"
        + Stream.of(parts)
            .map(part -> "--" + boundary + "\r\n" + part)
            .collect(Collectors.joining())
        + "--"
        + boundary
        + "--\r\n";
  }

  private static String html(String text) {
    return quoted(
        "text/html",
        "<html><style>p {}</style>"
            + text.replace("+", "&#43;")
                .replace("BEGIN ", "BE<wbr>GIN&nbsp;")
                .replaceAll("(.*)\n", "<div><span>$1</span></div>"));
  }

  static List<String> mails(String text) {
    String attached =
        HEADER
            + multipart(
                part("text/plain", "7bit", "Attached."),
                base64("application/octet-stream", text.getBytes(UTF_8)));
    return List.of(
        HEADER + quoted("text/plain; charset=utf-8", text),
        HEADER + base64("text/plain; charset=utf-16le", text.getBytes(UTF_16LE)),
        HEADER + html(text),
        attached,
        HEADER + multipart(quoted("text/plain", text), html(text)),
        HEADER + multipart(part("message/rfc822", "7bit", attached)),
        HEADER + multipart(base64("application/octet-stream", attached.getBytes(UTF_8))),
        "\uFEFF" + attached,
        "From bob@example.org Mon May  3 09:00:00 2027\n" + attached.replace("\r\n", "\n"),
        "From: Bob\n" + text);
  }

  @Test
  void aKeyAndAnOfferAreFoundInEveryKindOfMail() throws Exception {
    for (String mail : mails(stored.text("bob.pub"))) {
      assertEquals(
          "4eee-4805-6060-b9a2-48c6-7ee5-5683-2089",
          Fingerprint.of(assertDoesNotThrow(() -> PublicFile.read(file(mail)), mail)),
          mail);
    }
    PartyFile bob = PartyFile.read(new Input(stored.at("bob.party")));
    String reply = stored.text("alice.offer") + stored.text("bob.offer").replaceAll("(?m)^", "> ");
    for (String mail : mails(reply)) {
      List<Map.Entry<PublicKey, byte[]>> found = OfferFile.read(file(mail)).peersOf(bob);
      assertEquals(
          List.of("813e-96ad-ba25-ab9d-b701-ee87-7887-ea13"),
          Lists.map(found, offer -> Fingerprint.of(offer.getKey())),
          mail);
    }
  }

  @Test
  void binaryAttachmentsAreRead() throws Exception {
    byte[] offer = new Home(Home.STORED).bytes("bob.offer");
    assertTrue(
        OfferFile.read(file(HEADER + multipart(base64("application/octet-stream", offer))))
            .holds(offer));
    PublicKey key = Identities.generate("P-256").getPublic();
    assertArrayEquals(
        key.getEncoded(),
        PublicFile.read(file(HEADER + multipart(base64("text/plain", key.getEncoded()))))
            .getEncoded());
  }

  @Test
  void twoDifferentOnesAreRefused() throws Exception {
    String bob = stored.text("bob.pub");
    String envelope = "From bob@example.org Mon May  3 09:00:00 2027\n";
    for (String mail :
        List.of(
            HEADER + multipart(quoted("text/plain", bob), html(stored.text("carol.pub"))),
            HEADER + quoted("text/plain", bob.repeat(64) + stored.text("carol.pub")),
            envelope
                + HEADER
                + quoted("text/plain", bob)
                + "\n"
                + envelope
                + HEADER
                + base64("text/plain", stored.bytes("carol.pub")))) {
      assertRefused(Failure.class, "several keys", () -> PublicFile.read(file(mail)));
    }
    PartyFile party = PartyFile.read(new Input(stored.at("bob.party")));
    String both =
        HEADER + multipart(html(stored.text("alice.offer")), html(stored.text("carol.offer")));
    assertRefused(
        Failure.class, "several different offers", () -> OfferFile.read(file(both)).peersOf(party));
  }

  @Test
  void aMailHasLimitsAndMayHoldNothing() {
    String empty = part("text/plain", "7bit", "Hello");
    Map.of(
            "holds no public key", empty,
            "too deeply", "Content-Type: message/rfc822\r\n\r\n".repeat(10_000),
            "too many parts", multipart(Collections.nCopies(300, empty).toArray(String[]::new)),
            "too many HTML tags", part("text/html", "7bit", "<b>".repeat(30_000)),
            "overlong headers", "X: y\r\n".repeat(5_000) + empty,
            "RTF", base64("application/rtf", "{\\rtf1 x}".getBytes(UTF_8)))
        .forEach(
            (cause, body) ->
                assertRefused(Failure.class, cause, () -> PublicFile.read(file(HEADER + body))));
  }

  @Test
  @Thorough
  void threePeopleMeetByMail() throws Exception {
    Home home = Home.with(Home.STORED_4, folder, "(alice|bob).key|.*\\.pub");
    home.run("carol", "identity", "--force", "carol").success();
    List<String> names = List.of("alice", "bob", "carol");
    for (String step : List.of("pub", "offer")) {
      for (int i = 0; i < 3; i++) {
        Files.writeString(
            home.at(i + ".eml"), mails(home.text(names.get(i) + "." + step)).get(2 * i + 1));
      }
      for (int i = 0; i < 3; i++) {
        String me = names.get(i);
        List<String> own =
            step.equals("pub")
                ? List.of("offer", "--meeting", "mail", me + ".key")
                : List.of("agree", me + ".party");
        home.run(me, Lists.join(own, List.of((i + 1) % 3 + ".eml", (i + 2) % 3 + ".eml")).toArray())
            .success();
      }
    }
    Path readme = Path.of("README.md").toAbsolutePath();
    home.run("alice", "encrypt", "alice.p12", readme, "-o", "sealed").success();
    for (String me : names.subList(1, 3)) {
      home.run(me, "decrypt", me + ".p12", "sealed", "-o", me).success();
      assertEquals(-1, Files.mismatch(readme, home.at(me)));
    }
  }
}
