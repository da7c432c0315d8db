package io.conic.command;

import static io.conic.command.Home.ALICE;
import static io.conic.command.Home.BOB;
import static io.conic.command.Home.CAROL;
import static io.conic.command.Home.KEY;
import static io.conic.command.Home.NUMBERS;
import static io.conic.command.Home.TITLE;
import static io.conic.command.Home.assertFails;
import static io.conic.command.Home.assertFailsUnasked;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Thorough;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps from an identity to a key, beside the files of format version 3. */
@Tag("slow")
@Tag("any-jdk")
class MeetingsTest {
  @TempDir Path folder;

  private static String key(Command agree) {
    return agree.success().replaceFirst("(?s).*see the fingerprint ([-0-9a-f]+).*", "$1");
  }

  @Test
  @Thorough
  void oldFilesGoOnAndASecondMeetingLosesNothing() throws Exception {
    Home home = Home.with(folder, ".*\\.(key|pub|offer|p12|sealed)|alice.party");
    byte[] first = home.bytes("alice.offer");
    home.run(ALICE, "offer", "--meeting", TITLE, "alice.key", "carol.pub", "bob.pub").success();
    assertArrayEquals(first, home.bytes("alice.offer"));
    assertTrue(
        home.run(ALICE, "offer", "--meeting", "second", "alice.key", "bob.pub", "carol.pub")
            .success()
            .contains("Send alice.meeting-2.offer"));
    assertTrue(
        home.run(BOB, "offer", "--meeting", "second", "bob.key", "alice.pub", "carol.pub")
            .success()
            .contains("kept as bob.old-1.offer"));
    assertTrue(
        home.run(CAROL, "offer", "--meeting", "second", "carol.key", "alice.pub", "bob.pub")
            .success()
            .contains("warning: the password of carol.key lost"));
    assertTrue(home.text("bob.offer").contains("Meeting: second\nFrom: bob (a87d-"));
    assertFailsUnasked(
        "bob.offer is for another meeting, \"second\", and you wait in \"" + TITLE,
        home.run(ALICE, "agree", "alice.party", "carol.old-1.offer", "bob.offer"));
    assertFailsUnasked(
        "repeats the sender", home.run(BOB, "agree", "bob.party", "bob.offer", "carol.offer"));

    String second =
        key(home.run(ALICE, "agree", "alice.meeting-2.party", "bob.offer", "carol.offer"));
    assertEquals(
        second, key(home.run(BOB, "agree", "bob.party", "alice.meeting-2.offer", "carol.offer")));
    assertEquals(
        second, key(home.run("", "agree", "bob.party", "alice.meeting-2.offer", "carol.offer")));
    assertFalse(
        Files.exists(home.at("bob.party")) || Files.exists(home.at("alice.meeting-2.party")));
    String offer = home.text("bob.offer");
    Files.delete(home.at("bob.offer"));
    home.run(BOB, "offer", "--force", "--meeting", "second", "bob.key", "alice.pub", "carol.pub")
        .success();
    assertEquals(offer, home.text("bob.offer"));

    home.run(BOB, "decrypt", "bob.p12", "numbers.txt.sealed").success();
    assertEquals(NUMBERS, home.text("numbers.txt"));
    assertTrue(
        home.run(BOB, "encrypt", "bob.p12", "numbers.txt", "-o", "new")
            .success()
            .matches("(?s).*\"second\".*alice \\(e8e8.*carol \\(9914.*"));
    assertFails(
        "new is for a meeting that carol.p12 lacks",
        home.run(CAROL, "decrypt", "carol.p12", "new"));
    home.run(ALICE, "decrypt", "alice.p12", "new").success();
    assertEquals(NUMBERS, home.text("new.opened"));
    assertTrue(
        home.run(BOB, "encrypt", "--meeting", "1", "bob.p12", "numbers.txt", "-o", "old")
            .success()
            .contains(KEY));
    assertTrue(
        home.run(CAROL, "decrypt", "carol.p12", "old", "-o", "-").success().contains(NUMBERS));
    assertFailsUnasked(
        "has no meeting \"third\"",
        home.run(BOB, "encrypt", "--meeting", "third", "bob.p12", "new"));
    List<String> listed = home.run("", "meetings", "bob.p12").success().lines().toList();
    assertTrue(listed.size() == 2 && listed.get(1).endsWith(second), listed::toString);
    assertEquals(
        KEY, key(home.run(ALICE, "agree", "alice.party", "bob.old-1.offer", "carol.old-1.offer")));
  }

  @Test
  @Thorough
  void forceKeepsEverySecretAndSaysWhere() throws Exception {
    Home home = Home.with(folder, ".*");
    Home old = new Home(Home.STORED);
    assertFailsUnasked("bob.key exists", home.run(BOB, "identity", "bob"));
    assertTrue(
        home.run("new", "identity", "--force", "bob").success().contains("kept as bob.old-1.key"));
    assertArrayEquals(old.bytes("bob.key"), home.bytes("bob.old-1.key"));
    assertTrue(
        home.run(
                "new", "offer", "--force", "--meeting", "next", "bob.key", "alice.pub", "carol.pub")
            .success()
            .contains("kept as bob.old-1.party"));
    assertArrayEquals(old.bytes("bob.party"), home.bytes("bob.old-1.party"));

    Files.write(home.at("alice.p12"), old.bytes("bob.p12"));
    assertFails(
        "wrong password for alice.p12",
        home.run(ALICE + "\nguess", "agree", "alice.party", "bob.old-1.offer", "carol.offer"));
    assertTrue(
        home.run(ALICE, "agree", "--force", "alice.party", "bob.old-1.offer", "carol.offer")
            .success()
            .contains("kept as alice.old-1.p12"));
    assertArrayEquals(old.bytes("bob.p12"), home.bytes("alice.old-1.p12"));
    home.assertOpens("alice.p12", ALICE);

    Files.createSymbolicLink(home.at("link"), home.at("bob.p12"));
    Files.createLink(home.at("twin"), home.at("bob.p12"));
    for (String secret : List.of("bob.p12", "link", "twin", "alice.key", "carol.party")) {
      assertFailsUnasked(
          "never replaces",
          home.run(BOB, "decrypt", "--force", "bob.p12", "numbers.txt.sealed", "-o", secret));
    }
    Files.move(home.at("numbers.txt.sealed"), home.at("carol.key.sealed"));
    assertTrue(
        home.run(BOB, "decrypt", "--force", "bob.p12", "carol.key.sealed")
            .success()
            .contains("kept as carol.old-1.key"));
    assertArrayEquals(old.bytes("carol.key"), home.bytes("carol.old-1.key"));
  }

  @Test
  @Thorough
  void runsAtOnceLoseNothing() throws Exception {
    Home home = Home.with(folder, ".*\\.(key|pub)");
    Map<String, String> passwords = Map.of("alice", ALICE, "bob", BOB, "carol", CAROL);
    List<Process> runs = new ArrayList<>();
    for (String title : List.of("one", "two", "one")) {
      for (List<String> names :
          List.of(
              List.of("alice", "bob", "carol"),
              List.of("bob", "carol", "alice"),
              List.of("carol", "alice", "bob"))) {
        runs.add(
            home.start(
                List.of(),
                passwords.get(names.get(0)),
                "offer",
                "--meeting",
                title,
                names.get(0) + ".key",
                names.get(1) + ".pub",
                names.get(2) + ".pub"));
      }
    }
    List<String> offers = new ArrayList<>();
    for (Process run : runs) {
      offers.add(Command.finish(run).success().replaceFirst("(?s).*Send (\\S+) .*", "$1"));
    }
    assertEquals(offers.subList(0, 3), offers.subList(6, 9));
    Process one =
        home.start(List.of(), ALICE, "agree", "alice.party", offers.get(1), offers.get(2));
    Process two =
        home.start(List.of(), ALICE, "agree", "alice.party", offers.get(4), offers.get(5));
    List<String> keys = List.of(key(Command.finish(one)), key(Command.finish(two)));
    String listed = home.run("", "meetings", "alice.p12").success();
    assertTrue(keys.stream().allMatch(listed::contains) && listed.lines().count() == 2, listed);
    assertEquals(
        keys.get(0), key(home.run(BOB, "agree", "bob.party", offers.get(0), offers.get(2))));
  }

  @Test
  @Thorough
  void identitiesOfOpenSshAndOpenSslMeet() throws Exception {
    Home home = new Home(folder);
    Prerequisites.program("ssh-keygen");
    Prerequisites.program("openssl");
    home.shell(
            """
        ssh-keygen -q -t ed25519 -N secret -f a
        openssl ecparam -genkey -name secp384r1 -param_enc explicit -out b
        openssl ec -in b -pubout -conv_form compressed -out b.pub
        openssl genpkey -algorithm RSA -aes256 -pass pass:secret -out c
        openssl pkey -in c -passin pass:secret -pubout -out c.pub
        """)
        .success();
    home.run("secret", "offer", "--meeting", "m", "a", "b.pub", "c.pub").success();
    assertTrue(
        home.run("secret", "offer", "--meeting", "m", "b", "a.pub", "c.pub")
            .success()
            .contains("New password for b.party"));
    home.run("secret", "offer", "--meeting", "m", "--name", "carol", "c", "a.pub", "b.pub")
        .success();
    assertEquals(
        key(home.run("secret", "agree", "a.party", "b.offer", "carol.offer")),
        key(home.run("secret", "agree", "carol.party", "b.offer", "a.offer")));
  }

  @Test
  void theHelpShowsTwoPeersAndWarnsOfPipes() throws Exception {
    Home home = new Home(folder);
    assertTrue(
        home.run("", "offer", "--help")
            .success()
            .matches("(?s).*NAME.key\\s+PEER.pub\\s+OTHER.pub\\R.*"));
    assertTrue(
        home.run("", "decrypt", "--help")
            .success()
            .replaceAll("\\s+", " ")
            .contains("may already be written"));
    assertFails("missing: no such file", home.run("", "missing"));
  }
}
