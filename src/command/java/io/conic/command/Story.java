package io.conic.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.ConicProvider;
import io.conic.Meeting;
import io.conic.command.files.Contents;
import io.conic.command.files.Failure;
import io.conic.command.files.FileKind;
import io.conic.command.files.Input;
import io.conic.command.files.NewFile;
import io.conic.command.files.Screen;
import io.conic.command.files.Sources;
import io.conic.command.formats.Fingerprint;
import io.conic.command.formats.KeyFile;
import io.conic.command.formats.SealedFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import javax.crypto.SecretKey;

/** One run that plays all three parties. */
final class Story {
  private static final List<String> NAMES = List.of("alice", "bob", "carol");

  private Story() {}

  /** Alice encrypts the file, or else a sentence, and the other two decrypt it. */
  static void tell(Optional<Path> file) throws GeneralSecurityException, IOException {
    if (file.isPresent() && !FileKind.isFile(new Input(file.get()).checked().path())) {
      throw new Failure(file.get() + " is not a file");
    }
    Screen.say(new ConicProvider().getInfo());
    List<SecretKey> keys = meet();
    if (file.isPresent()) {
      pass(file.get(), keys);
      return;
    }
    byte[] message = "One round, three parties, one key.".getBytes(UTF_8);
    ByteArrayOutputStream sealed = new ByteArrayOutputStream();
    SealedFile.encrypted(keys.get(0), new ByteArrayInputStream(message)).writeTo(sealed);
    Screen.say("alice encrypts " + message.length + " bytes");
    for (int i = 1; i < NAMES.size(); i++) {
      ByteArrayOutputStream opened = new ByteArrayOutputStream();
      decrypted(new ByteArrayInputStream(sealed.toByteArray()), keys.get(i)).writeTo(opened);
      Screen.say(NAMES.get(i) + " decrypts: " + opened.toString(UTF_8));
    }
  }

  private static List<SecretKey> meet() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("Ed25519");
    List<KeyPair> identities =
        Stream.generate(generator::generateKeyPair).limit(NAMES.size()).toList();
    byte[] context = ("three-parties story " + UUID.randomUUID()).getBytes(UTF_8);
    Meeting meeting =
        Meeting.of(
            context,
            identities.get(0).getPublic(),
            identities.get(1).getPublic(),
            identities.get(2).getPublic());
    List<Meeting.Party> parties = new ArrayList<>();
    for (int i = 0; i < NAMES.size(); i++) {
      parties.add(meeting.join(identities.get(i)));
      Screen.say(
          NAMES.get(i) + " sends a signed offer of " + parties.get(i).offer().length + " bytes");
    }
    List<SecretKey> keys = new ArrayList<>();
    for (int i = 0; i < NAMES.size(); i++) {
      keys.add(
          parties
              .get(i)
              .agree(parties.get((i + 1) % 3).offer(), parties.get((i + 2) % 3).offer(), "AES"));
      Screen.say(
          NAMES.get(i) + " derives the key with the fingerprint " + Fingerprint.of(keys.get(i)));
    }
    return keys;
  }

  private static void pass(Path file, List<SecretKey> keys)
      throws GeneralSecurityException, IOException {
    Path folder =
        Files.createTempDirectory(
            Files.createDirectories(Path.of("target", "three-parties")), "run-");
    Sources sources = new Sources(List.of(file));
    Path sealed = folder.resolve(file.getFileName() + SealedFile.SUFFIX);
    try (InputStream in = new Input(file).open()) {
      new NewFile(sealed, sources).create(SealedFile.encrypted(keys.get(0), in));
    }
    Screen.say("alice encrypts " + Files.size(file) + " bytes to " + sealed);
    for (int i = 1; i < NAMES.size(); i++) {
      Path copy =
          Files.createDirectory(folder.resolve(NAMES.get(i)))
              .resolve(file.getFileName().toString());
      try (InputStream in = new Input(sealed).open()) {
        new NewFile(copy, sources).create(decrypted(in, keys.get(i)));
      }
      String verdict = Files.mismatch(file, copy) < 0 ? "the same as" : "unlike";
      Screen.say(
          NAMES.get(i)
              + " decrypts: "
              + Files.size(copy)
              + " bytes, "
              + verdict
              + " the file, in "
              + copy);
    }
    String password = UUID.randomUUID().toString();
    Path keyFile = folder.resolve("shared.p12");
    Path passwordFile = folder.resolve("password.txt");
    new NewFile(keyFile, sources)
        .create(Contents.of(KeyFile.write(keys.get(0), Optional.empty(), password)));
    new NewFile(passwordFile, sources).create(Contents.of(password + "\n"));
    Screen.say("the key is in " + keyFile + ", and its password in " + passwordFile);
  }

  private static Contents decrypted(InputStream sealed, SecretKey key) throws IOException {
    return new SealedFile("the sealed file", sealed).decrypted(key, "nothing was written");
  }
}
