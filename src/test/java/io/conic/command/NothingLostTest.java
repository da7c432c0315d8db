package io.conic.command;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.conic.ConicProvider;
import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.formats.KeyFile;
import io.conic.command.formats.MeetingNote;
import io.conic.command.formats.PartyFile;
import io.conic.internal.support.Lists;
import io.conic.testing.Thorough;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.bouncycastle.asn1.pkcs.Pfx;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No step loses a file that it reads, or acts on what the password does not vouch for. */
@Tag("slow")
class NothingLostTest {
  private Home home;

  @BeforeEach
  void copyFiles(@TempDir Path folder) throws IOException {
    home = Home.with(Home.STORED_4, folder, ".*");
  }

  private byte[] withoutMac(String name) throws IOException {
    return new Pfx(Pfx.getInstance(home.bytes(name)).getAuthSafe(), null).getEncoded();
  }

  @Test
  @Tag("any-jdk")
  void noStepReplacesAFileThatItReads() throws Exception {
    Files.writeString(home.at("first"), "alice");
    Files.createSymbolicLink(home.at("dora.pub"), home.at("first"));
    Files.createLink(home.at("dora.offer"), home.at("first"));
    Files.writeString(home.at("x.three-parties-1.partial"), "rescued");
    for (String step :
        List.of(
            "encrypt --force alice.p12 x.three-parties-1.partial -o ./x.three-parties-1.partial",
            "decrypt --password-file first alice.p12 first.sealed --force",
            "decrypt alice.p12 first.sealed --force < first",
            "encrypt alice.p12 first -o - >> first",
            "identity --force --password-file first dora",
            "offer --force --password-file first --name dora --meeting m alice.key bob.pub carol.pub")) {
      Home.assertFailsUnasked("a file that this step reads", home.shell("t " + step));
      assertEquals("alice", home.text("first"));
    }
  }

  @Test
  void aKeyFileWithoutItsMacIsNotTrusted() throws Exception {
    Files.write(home.at("alice.p12"), withoutMac("alice.p12"));
    Files.write(home.at("bob.p12"), withoutMac("bob.p12"));
    Home.assertFailsUnasked(
        "MAC", home.run("alice", "encrypt", "--meeting", "1", "alice.p12", "bob.pub"));
    Home.assertFailsUnasked(
        "MAC", home.run("bob", "agree", "bob.party", "alice.offer", "carol.offer"));
    KeyFile file = KeyFile.read(new Input(home.at("alice.p12")));
    assertRefused(Failure.class, "MAC", () -> file.unlock("alice"));
    assertEquals(List.of(), KeyFile.notesIn(List.of(home.at("alice.p12"))));
  }

  @Test
  @Tag("any-jdk")
  void aDamagedKeyFileIsNotBlamedOnThePassword() throws Exception {
    byte[] bytes = home.bytes("bob.p12");
    String latin = new String(bytes, ISO_8859_1);
    // In a note, in the MAC's salt, and at both ends of the key that comes before the alias.
    int key = latin.indexOf("\u0004\u0040");
    for (int at : new int[] {latin.indexOf("audit"), bytes.length - 9, key + 2, key + 65}) {
      byte[] damaged = bytes.clone();
      damaged[at] ^= 1;
      KeyFile file = KeyFile.read(new Input(Files.write(home.at("damaged"), damaged)));
      assertRefused(
          Failure.class,
          "the password is right, but the file is damaged",
          () -> file.unlock("bob"));
    }
    assertTrue(KeyFile.read(new Input(home.at("bob.p12"))).unlock("other").isEmpty());
  }

  @Test
  @Tag("any-jdk")
  void aPartysPasswordVouchesForItsOtherMembers() throws Exception {
    home.run("alice", "offer", "--meeting", "third", "alice.key", "bob.pub", "carol.pub").success();
    Path file = home.at("alice.party");
    String party = home.text("alice.party");
    assertTrue(PartyFile.read(new Input(file)).resume("alice").isPresent());
    String renamed = party.replace("[\"bob\",\"carol\"", "[\"carol\",\"bob\"");
    Files.writeString(file, renamed);
    assertRefused(Failure.class, "altered", () -> PartyFile.read(new Input(file)));
    Files.writeString(file, renamed.replace("\"seal\"", "\"other\""));
    assertTrue(PartyFile.read(new Input(file)).resume("alice").isEmpty());

    JsonObject older = JsonParser.parseString(home.text("bob.party")).getAsJsonObject();
    Collections.reverse(older.getAsJsonArray("identities").asList());
    Files.writeString(file, older.toString());
    assertRefused(Failure.class, "altered", () -> PartyFile.read(new Input(file)));
  }

  @Test
  @Thorough
  @Tag("any-jdk")
  void aMeetingUnderAnOldTitleIsRefusedOrMadePlain(@TempDir Path elsewhere) throws Exception {
    Home restored = Home.with(Home.STORED_4, elsewhere, "alice.key|.*\\.pub");
    Object[] offer = {"offer", "--meeting", Home.TITLE, "alice.key", "bob.pub", "carol.pub"};
    restored.run("alice", offer).success();
    String again =
        home.run(
                "bob",
                "offer",
                "--name",
                "robert",
                "--meeting",
                Home.TITLE,
                "bob.key",
                "alice.pub",
                "carol.pub")
            .success();
    assertTrue(again.matches("(?s).*is over for you.*nobody else holds.*new title.*"), again);
    Files.delete(home.at("bob.party"));
    Home.assertFailsUnasked(
        "is a new offer for",
        home.run("bob", "agree", "bob.party", restored.at("alice.offer"), "robert.offer"));

    home.run("bob", "offer", "--meeting", "third", "bob.key", "alice.pub", "carol.pub").success();
    Files.delete(home.at("bob.party"));
    Home.assertFails(
        "neither its party nor its key is here",
        home.run(
            "bob", "offer", "--force", "--meeting", "third", "bob.key", "alice.pub", "carol.pub"));
  }

  @Test
  @Thorough
  @Tag("any-jdk")
  void oldOffersAndANewOneGiveNoKeyInSilence(@TempDir Path elsewhere) throws Exception {
    Home restored = Home.with(Home.STORED_4, elsewhere, "alice.key|.*\\.pub|(bob|carol).offer");
    restored
        .run("alice", "offer", "--meeting", "r\u00e9vision", "alice.key", "bob.pub", "carol.pub")
        .success();
    Object[] agree = {"agree", "alice.party", "bob.offer", "carol.offer"};
    Files.copy(home.at("alice.p12"), restored.at("alice.p12"));
    Home.assertFailsUnasked("nobody else would hold the key", restored.run("alice", agree));
    Files.delete(restored.at("alice.p12"));
    assertTrue(
        restored.run("alice", agree).success().matches("(?s).*Compare it with both.*new title.*"));
  }

  @Test
  @Tag("any-jdk")
  void whatFormatVersion4StoredOpens() throws Exception {
    String agreed = home.run("bob", "agree", "bob.party", "alice.offer", "carol.offer").success();
    assertTrue(
        agreed.matches(
            "(?s).*with alice \\(813e-.*carol \\(075a-.*8dab-921e-e7c0-0a9d-c8e6-a30b-7e17-a8c0.*"),
        agreed);
    assertTrue(
        home.run("alice\nnew", "password", "alice.p12").success().contains("meeting 2 of 2"));
    home.run("new", "decrypt", "alice.p12", "first.sealed").success();
    home.run("bob", "decrypt", "bob.p12", "second.sealed").success();
    assertEquals(
        List.of(Home.NUMBERS, Home.NUMBERS), List.of(home.text("first"), home.text("second")));
    assertEquals(
        KeyFile.notesIn(List.of(Home.STORED_4.resolve("alice.p12"))),
        KeyFile.notesIn(List.of(home.at("alice.p12"))));
    assertEquals(
        List.of(Home.TITLE, "r\u00e9vision"),
        Lists.map(KeyFile.notesIn(List.of(home.at("bob.p12"))), MeetingNote::title));
  }

  @Test
  @Tag("any-jdk")
  void namesAreShownSafelyOrRefusedAsTheLocales() throws Exception {
    String shown = home.run("", "meetings", "a\u001b[2J\nb").output();
    assertEquals("error: a?[2J?b: no such file or folder", shown.strip());
    Home.assertFails(
        "your locale cannot spell", home.shell("export LC_ALL=C; t meetings $'caf\\xe9.p12'"));
    assertEquals(
        "three-parties " + new ConicProvider().getVersionStr(),
        home.run("", "--version").success().strip());
  }
}
