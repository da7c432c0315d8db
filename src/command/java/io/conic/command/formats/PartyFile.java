package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import io.conic.Meeting;
import io.conic.command.files.Failure;
import io.conic.command.files.Input;
import io.conic.command.files.Name;
import io.conic.internal.facade.meeting.Seat;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.support.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.jspecify.annotations.Nullable;

/**
 * What a person keeps between the offer and the answers, as JSON. The stored party vouches for the
 * title and the identities, since its signed offer names the meeting.
 */
public final class PartyFile {
  /**
   * The file's members.
   *
   * @param identities as PEM, with the owner's last
   * @param party encrypted, in Base64
   * @param names what the owner calls the three; format version 3 has none
   */
  private record Json(
      String context, List<String> identities, String party, @Nullable List<String> names) {}

  private final Input file;
  private final Json json;
  private final List<PublicKey> keys = new ArrayList<>();
  private final Meeting meeting;
  private final byte[] stored;
  private final Seat.Stored parts;

  private PartyFile(Input file, Json json) throws GeneralSecurityException, IOException {
    this.file = file;
    this.json = json;
    for (String pem : json.identities) {
      keys.add(PublicFile.parse(pem.getBytes(UTF_8)));
    }
    meeting = meeting(json.context, keys);
    stored = Base64.getDecoder().decode(json.party);
    parts = Seat.Stored.parse(stored);
    meeting.verifyOffer(parts.offer());
  }

  public static Meeting meeting(String title, List<PublicKey> keys) throws InvalidKeyException {
    return Meeting.of(
        ("three-parties " + title).getBytes(UTF_8), keys.get(0), keys.get(1), keys.get(2));
  }

  /** Takes the owner's key and name last. */
  public static String write(
      String title, List<PublicKey> keys, List<String> names, Meeting.Party party, String password)
      throws InvalidKeyException {
    return write(new Json(title, Lists.map(keys, PublicFile::write), "", names), party, password);
  }

  private static String write(Json json, Meeting.Party party, String password)
      throws InvalidKeyException {
    String stored = Base64.getEncoder().encodeToString(party.store(password.toCharArray()));
    return new Gson().toJson(new Json(json.context, json.identities, stored, json.names));
  }

  /** Returns the same file under another password. */
  public String rewrite(Meeting.Party party, String password) throws Failure {
    try {
      return write(json, party, password);
    } catch (InvalidKeyException e) {
      throw Failure.about(file, e);
    }
  }

  public static PartyFile read(Input file) throws IOException {
    String text = KeyText.decode(file.read());
    try {
      return new PartyFile(file, new Gson().fromJson(text, Json.class));
    } catch (GeneralSecurityException | IOException | RuntimeException e) {
      throw new Failure(file + " is not a file that offer wrote, or is damaged", e);
    }
  }

  /** Returns the parties that wait under a name, and passes over files that are none. */
  public static List<PartyFile> all(Name name) throws IOException {
    List<PartyFile> parties = new ArrayList<>();
    for (Path path : name.all(".party")) {
      at(path).ifPresent(parties::add);
    }
    return parties;
  }

  /** Returns nothing for a file that is missing or holds no party. */
  public static Optional<PartyFile> at(Path path) {
    try {
      return Files.isRegularFile(path) ? Optional.of(read(new Input(path))) : Optional.empty();
    } catch (IOException noParty) {
      return Optional.empty();
    }
  }

  /** Takes one exact spelling of the password. */
  public Optional<Meeting.Party> resume(String password) throws Failure {
    try {
      return IdentityFile.decrypt(new PKCS8EncryptedPrivateKeyInfo(parts.encryptedKey()), password)
              .isEmpty()
          ? Optional.empty()
          : Optional.of(meeting.resume(stored, password.toCharArray()));
    } catch (InvalidKeyException | IOException e) {
      throw Failure.about(file, e);
    }
  }

  /** Takes the owner's key last. */
  public boolean isFor(String title, List<PublicKey> identities) {
    List<String> given = Lists.map(identities, Fingerprint::of);
    return Titles.usual(title()).equals(title)
        && given.get(2).equals(Fingerprint.of(owner()))
        && given.containsAll(Lists.map(keys, Fingerprint::of));
  }

  public Path path() {
    return file.path();
  }

  public String title() {
    return json.context;
  }

  Meeting meeting() {
    return meeting;
  }

  public byte[] meetingId() {
    return meeting.id();
  }

  public byte[] offer() {
    return parts.offer();
  }

  PublicKey owner() {
    return keys.get(2);
  }

  /** The other two, each by any name and by fingerprint. */
  List<String> peers() {
    List<String> names = json.names;
    return Lists.map(
        Lists.indices(2),
        i ->
            (names != null && names.size() > i ? names.get(i) : "the identity")
                + " ("
                + Fingerprint.of(keys.get(i))
                + ")");
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
