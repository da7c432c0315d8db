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
import io.conic.command.formats.IdentityFile;
import io.conic.command.formats.KeyFile;
import io.conic.command.formats.MeetingNote;
import io.conic.command.formats.OfferFile;
import io.conic.command.formats.PartyFile;
import io.conic.command.formats.PublicFile;
import io.conic.command.formats.Titles;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Joins a meeting. */
@Command(
    name = "offer",
    description = {
      "Joins a meeting: writes NAME.offer to send, and NAME.party to keep.",
      "Run again for the same meeting, it gives the same offer. While NAME.party"
          + " waits in another meeting, the files are NAME.meeting-2.offer and so on."
    })
final class OfferStep extends SecretStep {
  @Option(
      names = "--meeting",
      required = true,
      paramLabel = "TITLE",
      description = "the same for all three, and new each time")
  private String title = "";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "names your files, in place of your identity's file")
  private @Nullable String ownName;

  @Option(
      names = "--force",
      description = "takes the names NAME.offer and NAME.party, and keeps those files under others")
  private boolean force;

  @Parameters(
      index = "0",
      paramLabel = "NAME.key",
      description = "your identity: from the step identity, from OpenSSH or from OpenSSL")
  private Path identity = Path.of("");

  @Parameters(index = "1", paramLabel = "PEER.pub", description = "one peer's identity")
  private Path peer = Path.of("");

  @Parameters(index = "2", paramLabel = "OTHER.pub", description = "the other's")
  private Path otherPeer = Path.of("");

  private Name name = new Name("");

  /** One's own comes last. */
  private final List<PublicKey> keys = new ArrayList<>();

  /**
   * An offer.
   *
   * @param party the file that holds its secret, unless the meeting is over
   */
  private record Made(byte[] offer, Optional<Path> party) {}

  @Override
  void run() throws GeneralSecurityException, IOException {
    Input own = input(identity);
    check(own);
    for (Input file : List.of(input(peer), input(otherPeer))) {
      keys.add(PublicFile.read(file));
      Screen.say(
          file
              + " has the fingerprint "
              + Fingerprint.shown(keys.get(keys.size() - 1))
              + "; check it with its owner.");
    }
    if (Fingerprint.of(keys.get(0)).equals(Fingerprint.of(keys.get(1)))) {
      throw new Failure(peer + " and " + otherPeer + " hold the same key");
    }
    OpenIdentity me = OpenIdentity.of(own, this);
    keys.add(me.pair.getPublic());
    Meeting meeting;
    try {
      meeting = PartyFile.meeting(title, keys);
    } catch (InvalidKeyException e) {
      throw Failure.about(own + ", " + peer + " and " + otherPeer, e);
    }
    Screen.say("Your own fingerprint is " + Fingerprint.shown(me.pair.getPublic()) + ".");
    Optional<Made> earlier = earlier(meeting);
    if (earlier.isPresent()) {
      FolderLock.hold(Folder.of(name.with(".party")), () -> deliver(earlier.get()));
      return;
    }
    Meeting.Party party = IdentityFile.join(meeting, me.pair);
    List<String> names = List.of(Name.ownerOf(peer), Name.ownerOf(otherPeer), name.person());
    String stored = PartyFile.write(title, keys, names, party, me.passwordFor(partyPath()));
    FolderLock.hold(
        Folder.of(name.with(".party")),
        () -> {
          Optional<Made> meanwhile = earlier(meeting);
          deliver(meanwhile.isPresent() ? meanwhile.get() : keep(party.offer(), stored));
        });
  }

  private void check(Input own) throws IOException {
    if (ownName == null && (own.isStandard() || !FileKind.isFile(identity))) {
      throw new Failure("your identity comes from a pipe, so give --name");
    }
    if (title.contains("\uFFFD")) {
      Screen.warn(
          "your locale cannot read some letters of the title, so it may differ from the others'.");
    }
    title = Titles.usual(title);
    name = ownName == null ? Name.of(identity) : new Name(Name.spelled(ownName).toString());
    offerFile(Name.offerBeside(partyPath()));
    newFile(partyPath()).replaceable();
  }

  private Path partyPath() {
    return force ? name.with(".party") : name.freeParty();
  }

  /** An earlier offer gives way unasked, since it is kept, but a stranger's file does not. */
  private NewFile offerFile(Path path) throws IOException {
    NewFile file = newFile(path).replaceable();
    if (!force && FileKind.exists(path) && OfferFile.at(path).isEmpty()) {
      throw NewFile.taken(path);
    }
    return file;
  }

  /** A second offer in one meeting would split the group, so any first one counts. */
  private Optional<Made> earlier(Meeting meeting) throws IOException {
    for (PartyFile party : PartyFile.among(name.allBeside(".party"))) {
      if (party.isFor(title, keys)) {
        return Optional.of(new Made(party.offer(), Optional.of(party.path())));
      }
    }
    for (MeetingNote note : KeyFile.notesIn(name.allBeside(".p12"))) {
      if (isMine(note.ownOffer(), meeting)) {
        return Optional.of(new Made(note.ownOffer(), Optional.empty()));
      }
    }
    for (Path path : name.allBeside(".offer")) {
      for (byte[] offer :
          OfferFile.at(path).map(file -> file.claiming(meeting.id())).orElse(List.of())) {
        if (isMine(offer, meeting)) {
          requireUnnamedKey(path);
          return Optional.of(new Made(offer, Optional.empty()));
        }
      }
    }
    return Optional.empty();
  }

  /** A key of format version 3 does not name its meeting, and so may be that of the offer. */
  private void requireUnnamedKey(Path offer) throws Failure {
    if (KeyFile.at(name.with(".p12"))
        .filter(file -> file.notes().size() < file.entries().size())
        .isEmpty()) {
      throw new Failure(
          offer
              + " is your earlier offer in "
              + Titles.quoted(title)
              + ", and neither its party nor its key is here."
              + " A second offer could give you a key that nobody else holds. "
              + Titles.BEGIN_AGAIN);
    }
  }

  private boolean isMine(byte[] offer, Meeting meeting) {
    try {
      return meeting.verifyOffer(offer) == keys.get(2);
    } catch (SignatureException another) {
      return false;
    }
  }

  /** The party is on the disk before its offer exists. */
  private Made keep(byte[] offer, String stored) throws IOException {
    Path path = partyPath();
    offerFile(Name.offerBeside(path)).keepAside();
    newFile(path).supersede(Contents.of(stored));
    return new Made(offer, Optional.of(path));
  }

  private void deliver(Made made) throws IOException {
    Predicate<Path> holdsIt =
        path -> OfferFile.at(path).filter(file -> file.holds(made.offer)).isPresent();
    Path path =
        made.party.isPresent()
            ? Name.offerBeside(made.party.get())
            : name.all(".offer").stream()
                .filter(holdsIt)
                .findFirst()
                .orElse(Name.offerBeside(name.freeParty()));
    if (!holdsIt.test(path)) {
      String sender = name.person() + " (" + Fingerprint.of(keys.get(2)) + ")";
      offerFile(path).supersede(Contents.of(OfferFile.write(made.offer, title, sender)));
    }
    Screen.say(
        made.party
            .map(party -> "Keep " + party + ". Send " + path + " to the other two.")
            .orElse("You no longer wait in this meeting, and your offer is still " + path + "."));
    if (made.party.isEmpty()) {
      Screen.warn(
          "the meeting "
              + Titles.quoted(title)
              + " is over for you. Send this offer only to somebody who still"
              + " waits with their first one. Whoever has made a new offer"
              + " would get a key that nobody else holds. "
              + Titles.BEGIN_AGAIN);
    }
  }
}
