package io.conic.command;

import io.conic.Meeting;
import io.conic.command.files.Contents;
import io.conic.command.files.Failure;
import io.conic.command.files.Folder;
import io.conic.command.files.Input;
import io.conic.command.files.Name;
import io.conic.command.files.NewFile;
import io.conic.command.formats.Fingerprint;
import io.conic.command.formats.KeyFile;
import io.conic.command.formats.MeetingNote;
import io.conic.command.formats.OfferFile;
import io.conic.command.formats.PartyFile;
import io.conic.command.formats.Titles;
import io.conic.command.passwords.Password;
import io.conic.internal.support.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Derives the shared key. */
@Command(
    name = "agree",
    description =
        "Checks the other two's offers, adds the shared key to NAME.p12, and then deletes NAME.party.")
final class AgreeStep extends SecretStep {
  @Option(
      names = "--force",
      description =
          "if NAME.p12 has another password or is no key file, keeps it under another name")
  private boolean force;

  @Parameters(index = "0", paramLabel = "NAME.party", description = "what offer kept")
  private Path kept = Path.of("");

  @Parameters(index = "1", paramLabel = "PEER.offer", description = "one peer's offer")
  private Path peer = Path.of("");

  @Parameters(index = "2", paramLabel = "OTHER.offer", description = "the other's")
  private Path otherPeer = Path.of("");

  private Path keyPath = Path.of("");

  /** The last key file that was opened, so that its password is asked for once. */
  private Password.@Nullable Opened<KeyFile.Unlocked> opened;

  private @Nullable String newPassword;

  @Override
  void run() throws GeneralSecurityException, IOException {
    Name name = Name.of(kept);
    keyPath = name.with(".p12");
    if (new Input(kept).isStandard()) {
      throw new Failure("the party must be a file, since it is deleted and names the key file");
    }
    List<OfferFile> files = new ArrayList<>();
    for (Input file : List.of(input(peer), input(otherPeer))) {
      files.add(OfferFile.read(file));
    }
    Optional<PartyFile> waiting = waiting(name, files);
    NewFile target = new NewFile(NewFile.behind(keyPath));
    if (waiting.isEmpty()) {
      MeetingNote done =
          finished(files).orElseThrow(() -> new Failure(kept + ": no such file or folder"));
      System.out.println(
          "You have already agreed with these offers, and the shared key is in " + keyPath + ".");
      System.out.println("All three should see the fingerprint " + done.key() + ".");
      return;
    }
    PartyFile party = waiting.get();
    List<byte[]> offers = twoOffers(party, files);
    existing();
    Password.Opened<Meeting.Party> me = open(party, party::resume);
    SecretKey key = me.contents.agree(offers.get(0), offers.get(1), "AES");
    MeetingNote note = MeetingNote.of(party, key, offers);
    // Any question is asked now, while other runs need not wait for the answer.
    unlock(me);
    Folder.of(NewFile.behind(keyPath)).locked(() -> store(target, unlock(me), key, note));
    Folder.of(party.path()).locked(() -> forget(party, name));
    System.out.println(
        "The shared key of "
            + Titles.quoted(party.title())
            + " is in "
            + keyPath
            + (opened == null || opened.password() == me.password()
                ? ", under the same password."
                : "."));
    System.out.println("All three should see the fingerprint " + note.key() + ".");
  }

  /** Returns the party given, unless both offers are for another of the same person's. */
  private Optional<PartyFile> waiting(Name name, List<OfferFile> files) throws IOException {
    List<PartyFile> given = NewFile.exists(kept) ? List.of(PartyFile.read(input(kept))) : List.of();
    return Lists.join(given, PartyFile.all(name)).stream()
        .filter(
            party -> files.stream().noneMatch(file -> file.claiming(party.meetingId()).isEmpty()))
        .findFirst()
        .or(() -> given.stream().findFirst());
  }

  private Optional<MeetingNote> finished(List<OfferFile> files) {
    return KeyFile.at(keyPath).stream()
        .flatMap(file -> file.notes().stream())
        .filter(note -> files.stream().allMatch(note::used))
        .findFirst();
  }

  private static List<byte[]> twoOffers(PartyFile party, List<OfferFile> files) throws Failure {
    Map<String, byte[]> bySender = new HashMap<>();
    for (OfferFile file : files) {
      for (Map.Entry<PublicKey, byte[]> offer : file.peersOf(party)) {
        byte[] earlier = bySender.put(Fingerprint.of(offer.getKey()), offer.getValue());
        if (earlier != null && !Arrays.equals(earlier, offer.getValue())) {
          throw new Failure(
              file
                  + " repeats the sender "
                  + Fingerprint.of(offer.getKey())
                  + " with a different offer; ask which one counts");
        }
      }
    }
    if (bySender.size() < 2) {
      throw new Failure(
          files.get(1)
              + " repeats the sender of "
              + files.get(0)
              + "; give the offers of both peers");
    }
    return List.copyOf(bySender.values());
  }

  private Optional<KeyFile> existing() throws IOException {
    return force || !NewFile.exists(keyPath)
        ? KeyFile.at(keyPath)
        : Optional.of(KeyFile.read(new Input(keyPath)));
  }

  /** Returns the key file to add to, or else settles the password of a new one. */
  private Optional<KeyFile.Unlocked> unlock(Password.Opened<?> me) throws IOException {
    Optional<KeyFile> file = existing();
    if (file.isPresent() && (opened == null || !opened.contents.file.isTheSameAs(file.get()))) {
      opened =
          (opened == null ? me : opened).password().tryOn(keyPath, file.get()::unlock).orElse(null);
      if (opened == null && !force) {
        System.err.println(keyPath + " has another password than the party.");
        opened = open(keyPath, file.get()::unlock);
      }
    }
    if (file.isPresent() && opened != null) {
      return Optional.of(opened.contents);
    }
    newPassword = newPassword != null ? newPassword : passwords().carryOver(me, keyPath);
    return Optional.empty();
  }

  private void store(
      NewFile target, Optional<KeyFile.Unlocked> keys, SecretKey key, MeetingNote note)
      throws IOException {
    if (keys.isEmpty()) {
      target.supersede(
          Contents.of(KeyFile.write(key, Optional.of(note), Objects.requireNonNull(newPassword))),
          old -> true);
    } else if (keys.get().file.notes().stream().anyMatch(known -> known.key().equals(note.key()))) {
      // A killed run may have left the file's name off the disk.
      Folder.of(keyPath.toRealPath()).sync();
    } else if (keys.get().file.holdsMore()) {
      // The JDK drops entries of kinds that it does not know.
      target.supersede(Contents.of(keys.get().with(key, note)), old -> true);
    } else {
      target.update(Contents.of(keys.get().with(key, note)));
    }
  }

  /** By now another party may have the file's name, so each file is read again. */
  private static void forget(PartyFile party, Name name) throws IOException {
    for (Path path : Lists.join(List.of(party.path()), name.all(".party"))) {
      if (PartyFile.at(path)
          .filter(found -> Arrays.equals(found.offer(), party.offer()))
          .isPresent()) {
        try {
          Files.delete(path.toRealPath());
          Files.deleteIfExists(path);
          Folder.of(path).sync();
        } catch (IOException e) {
          throw Failure.about(path, e);
        }
      }
    }
  }
}
