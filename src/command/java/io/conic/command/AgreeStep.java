package io.conic.command;

import io.conic.Meeting;
import io.conic.command.files.Contents;
import io.conic.command.files.Failure;
import io.conic.command.files.FileKind;
import io.conic.command.files.Folder;
import io.conic.command.files.FolderLock;
import io.conic.command.files.Input;
import io.conic.command.files.Name;
import io.conic.command.files.NewFile;
import io.conic.command.files.Screen;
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
    NewFile target = newFile(NewFile.behind(keyPath)).replaceable();
    if (waiting.isEmpty()) {
      MeetingNote done = finished(name, files);
      Screen.say(
          "You have already agreed with these offers, and the shared key is in " + keyPath + ".");
      Screen.say("All three should see the fingerprint " + done.key() + ".");
      return;
    }
    PartyFile party = waiting.get();
    List<byte[]> offers = twoOffers(party, files);
    requireNewMeeting(name, party, offers);
    existing();
    Password.Opened<Meeting.Party> me = open(party, party::resume);
    SecretKey key = me.contents.agree(offers.get(0), offers.get(1), "AES");
    MeetingNote note = MeetingNote.of(party, key, offers);
    // Any question is asked now, while other runs need not wait for the answer.
    unlock(me);
    FolderLock.hold(Folder.of(NewFile.behind(keyPath)), () -> store(target, unlock(me), key, note));
    FolderLock.hold(Folder.of(party.path()), () -> forget(party, name));
    Screen.say(
        "The shared key of "
            + Titles.quoted(party.title())
            + " is in "
            + keyPath
            + (opened == null || opened.password() == me.password()
                ? ", under the same password."
                : "."));
    Screen.say("It is shared with " + note.people() + ".");
    if (!party.isSealed()) {
      Screen.remark(
          "An earlier release wrote "
              + party
              + ", and its password does not vouch for these people, so"
              + " check their fingerprints.");
    }
    Screen.say("All three should see the fingerprint " + note.key() + ".");
    Screen.say(
        "Compare it with both before you encrypt. If it differs, as it does when a title is used again,"
            + " nobody else holds this key. "
            + Titles.BEGIN_AGAIN);
  }

  /** Returns the party given, unless both offers are for another of the same person's. */
  private Optional<PartyFile> waiting(Name name, List<OfferFile> files) throws IOException {
    List<PartyFile> given =
        FileKind.exists(kept) ? List.of(PartyFile.read(input(kept))) : List.of();
    return Lists.join(given, PartyFile.among(name.all(".party"))).stream()
        .filter(
            party -> files.stream().noneMatch(file -> file.claiming(party.meetingId()).isEmpty()))
        .findFirst()
        .or(() -> given.stream().findFirst());
  }

  /** Returns the meeting that these offers have ended, since no party waits for them. */
  private MeetingNote finished(Name name, List<OfferFile> files) throws IOException {
    for (MeetingNote note : KeyFile.notesIn(List.of(keyPath))) {
      if (files.stream().allMatch(note::used)) {
        return note;
      }
    }
    requireNotOver(name, files);
    throw new Failure(kept + ": no such file or folder");
  }

  private static void requireNotOver(Name name, List<OfferFile> files) throws IOException {
    for (MeetingNote note : KeyFile.notesIn(name.all(".p12"))) {
      for (OfferFile file : files) {
        if (!file.claiming(note.meetingId()).isEmpty() && !note.used(file)) {
          throw new Failure(
              file
                  + " is a new offer for "
                  + note
                  + ", which is over. Tell its sender, who would get"
                  + " a key that nobody else holds. "
                  + Titles.BEGIN_AGAIN);
        }
      }
    }
  }

  /** Each offer's secret serves once, so old and new offers together give a key to one person. */
  private static void requireNewMeeting(Name name, PartyFile party, List<byte[]> offers)
      throws IOException {
    List<byte[]> all = Lists.join(offers, List.of(party.offer()));
    for (MeetingNote note : KeyFile.notesIn(name.all(".p12"))) {
      if (all.stream().anyMatch(note::used) && !all.stream().allMatch(note::used)) {
        throw new Failure(
            "some of these offers were used in "
                + note
                + ", and others are new, so nobody else would hold"
                + " the key. "
                + Titles.BEGIN_AGAIN);
      }
    }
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
    return force || !FileKind.exists(keyPath)
        ? KeyFile.at(keyPath).filter(file -> file.missingMac().isEmpty())
        : Optional.of(KeyFile.read(new Input(keyPath)).requireMac());
  }

  /** Returns the key file to add to, or else settles the password of a new one. */
  private Optional<KeyFile.Unlocked> unlock(Password.Opened<?> me) throws IOException {
    Optional<KeyFile> file = existing();
    if (file.isPresent() && (opened == null || !opened.contents.file.isTheSameAs(file.get()))) {
      opened =
          (opened == null ? me : opened).password().tryOn(keyPath, file.get()::unlock).orElse(null);
      if (opened == null && !force) {
        Screen.remark(keyPath + " has another password than the party.");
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
          Contents.of(KeyFile.write(key, Optional.of(note), Objects.requireNonNull(newPassword))));
    } else if (keys.get().file.notes().stream().anyMatch(known -> known.key().equals(note.key()))) {
      // A killed run may have left the file's name off the disk.
      Folder.of(keyPath.toRealPath()).sync();
    } else if (keys.get().file.holdsMore()) {
      // The JDK drops entries of kinds that it does not know.
      target.supersede(Contents.of(keys.get().with(key, note)));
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
