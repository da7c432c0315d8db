package io.conic.command;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.formats.Fingerprint;
import io.conic.command.formats.IdentityFile;
import io.conic.command.formats.PublicFile;
import io.conic.conformance.Json;
import io.conic.testing.Command;
import io.conic.testing.Identities;
import io.conic.testing.Prerequisites;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Identities and password files as people bring them. */
@Tag("slow")
@Tag("any-jdk")
class BroughtFilesTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs/command");

  @TempDir Path folder;

  static List<String> cases() throws IOException {
    List<String> rows = Files.readAllLines(INPUTS.resolve("cases.tsv"));
    return rows.subList(1, rows.size());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachGivenInputHasItsOutcome(String row) throws Exception {
    String[] columns = row.split("\t", -1);
    Input file = new Input(Files.copy(INPUTS.resolve(columns[0]), folder.resolve("given")));
    Command result =
        switch (columns[1]) {
          case "peer" -> outcome(() -> PublicFile.read(file));
          case "identity" -> outcome(() -> open(file));
          case "new password" ->
              new Home(folder).run("", "identity", "--password-file", "given", "dora");
          default -> {
            Files.writeString(
                folder.resolve("dora"),
                IdentityFile.write(Identities.generate("BLS12-381"), "throwaway"));
            yield Home.with(folder, ".*\\.pub")
                .run(
                    "",
                    "offer",
                    "--password-file",
                    "given",
                    "--meeting",
                    "m",
                    "dora",
                    "bob.pub",
                    "carol.pub");
          }
        };
    assertNotEquals(result.status() == 0 ? "refused" : "works", columns[2], result.output());
    assertTrue(
        Pattern.compile(columns[3], Pattern.CASE_INSENSITIVE).matcher(result.output()).find(),
        result.output());
  }

  private static PublicKey open(Input file) throws IOException {
    IdentityFile identity = IdentityFile.read(file);
    return (identity.isEncrypted() ? identity.open("throwaway").orElseThrow() : identity.plain())
        .getPublic();
  }

  private static Command outcome(Callable<PublicKey> reading) throws Exception {
    try {
      return new Command(0, Fingerprint.shown(reading.call()));
    } catch (Failure e) {
      return new Command(1, e.getMessage());
    }
  }

  private Input made(String script) throws Exception {
    Prerequisites.program("openssl");
    Prerequisites.program("ssh-keygen");
    new Home(folder)
        .shell(
            "O='-out k -passout pass:throwaway'; openssl ecparam -genkey -name prime256v1 -noout -out ec; "
                + script)
        .success();
    return new Input(folder.resolve("k"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-v2 aria-256-cbc",
        "-v2 camellia-128-cbc",
        "-v2 des3",
        "-v2 seed-cbc",
        "-v2 cast5-cbc",
        "-v1 PBE-SHA1-3DES",
        "-v1 PBE-SHA1-RC4-128",
        "-v1 PBE-SHA1-RC2-40",
        "-v1 PBE-MD5-DES",
        "-outform DER"
      })
  void opensslsCiphersAreRead(String options) throws Exception {
    Input file =
        made("openssl pkcs8 -provider default -provider legacy -topk8 -in ec $O " + options);
    assertArrayEquals(open(new Input(folder.resolve("ec"))).getEncoded(), open(file).getEncoded());
    assertTrue(IdentityFile.read(file).open("other").isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "openssl pkcs8 -topk8 -in ec -v2 aes-256-ofb $O | its cipher",
        "openssl ec -in ec -aes-256-ctr $O | its cipher, AES-256-CTR",
        "openssl dsaparam -genkey -out k 1024 | DSA",
        "openssl dsaparam -genkey -out d 1024; openssl dsa -in d -outform DER -out k | DSA",
        "openssl req -x509 -key ec -subj /CN=a -out k | certificate",
        "openssl req -x509 -key ec -subj /CN=a -outform DER -out k | certificate",
        "openssl pkcs12 -export -nocerts -inkey ec $O | PKCS#12",
        "ssh-keygen -q -t ed25519 -N '' -f c; ssh-keygen -q -s c -I a c.pub; mv c-cert.pub k | certificate"
      })
  void whatIsNotReadIsNamedBeforeAnyPassword(String script, String cause) throws Exception {
    Input file = made(script);
    assertRefused(Failure.class, cause, () -> IdentityFile.read(file));
    assertRefused(
        Failure.class, cause.matches("its.*|DSA") ? "" : cause, () -> PublicFile.read(file));
  }

  @ParameterizedTest
  @CsvSource({
    "sk-ssh-ed25519@openssh.com, FIDO",
    "sk-ecdsa-sha2-nistp256@openssh.com, FIDO",
    "ssh-dss, DSA",
    "ssh-rsa-cert-v01@openssh.com, certificate",
    "ecdsa-sha2-nistp256-cert-v01@openssh.com, certificate"
  })
  void otherKindsOfSshKeyAreNamed(String type, String cause) throws Exception {
    byte[] blob = ByteBuffer.allocate(99).putInt(type.length()).put(type.getBytes(UTF_8)).array();
    Input file =
        new Input(
            Files.writeString(
                folder.resolve("k"), type + " " + Base64.getEncoder().encodeToString(blob)));
    assertRefused(Failure.class, cause, () -> PublicFile.read(file));
  }

  @Test
  void rsaInDerIsReadAndAnSshKeyShowsItsOwnFingerprint() throws Exception {
    Input der =
        made(
            "ssh-keygen -q -t rsa -b 2048 -m PEM -N '' -f r;"
                + " openssl rsa -in r -traditional -outform DER -out k;"
                + " openssl rsa -in r -RSAPublicKey_out -outform DER -out p");
    String known = new Home(folder).shell("ssh-keygen -l -f r.pub").success().split(" ", -1)[1];
    assertTrue(Fingerprint.shown(open(der)).contains(known));
    assertTrue(Fingerprint.shown(PublicFile.read(new Input(folder.resolve("p")))).contains(known));
  }

  @Test
  void aCostlyScryptNamesItsMemory() throws Exception {
    Home home = Home.with(folder, ".*\\.pub");
    Json stored = Json.read(Path.of("src/test/resources/stored/passwords-and-values.json"));
    for (String form : List.of("eip2335Scrypt", "pemScrypt")) {
      Files.writeString(home.at("k"), stored.text(form));
      Home.assertFails(
          "scrypt needs 256 MiB",
          home.run("password", "offer", "--meeting", "m", "k", "bob.pub", "carol.pub"));
    }
  }

  @Test
  void aPasswordFileOfRichTextStillOpensWhatItProtects() throws Exception {
    Home home = Home.with(folder, ".*\\.pub");
    Path file = INPUTS.resolve("password.rtf").toAbsolutePath();
    Files.writeString(
        home.at("k"),
        IdentityFile.write(Identities.generate("BLS12-381"), Files.readAllLines(file).get(0)));
    assertTrue(
        home.run(
                "", "offer", "--password-file", file, "--meeting", "m", "k", "bob.pub", "carol.pub")
            .success()
            .contains("easy to guess"));
    Home.assertFails(
        "another encoding",
        home.run("caf\u00e9", "offer", "--meeting", "m", "k", "bob.pub", "carol.pub"));
  }
}
