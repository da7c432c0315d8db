package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import io.conic.Meeting;
import io.conic.command.files.Failure;
import io.conic.command.files.FileKind;
import io.conic.command.files.Input;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.support.Lists;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a person keeps between the offer and the answers, as JSON. The stored party's password ends
 * in a hash of the other members, its seal, and so vouches for them.
 */
public final class PartyFile {
  /**
   * The file's members.
   *
   * @param identities as PEM, with the owner's last
   * @param party encrypted, in Base64
   * @param names what the owner calls the three; format version 3 has none
   * @param seal format versions 3 and 4 have none
   */
  private record Json(
      String context,
      List<String> identities,
      String party,
      @Nullable List<String> names,
      @Nullable String seal) {
    String hash() {
      StringBuilder members = new StringBuilder();
      for (String member :
          Lists.join(List.of(context), identities, Objects.requireNonNullElse(names, List.of()))) {
        members.append(member.length()).append(':').append(member);
      }
      return Fingerprint.of(members.toString().getBytes(UTF_8));
    }

    String sealed(String password) {
      return seal == null ? password : password + '\0' + seal;
    }
  }

  /** A stored party is this, its offer's length in four bytes, the offer, and its encrypted key. */
  private static final String LABEL = "CONIC-PARTY-V1";

  private final Input file;
  private final Json json;
  private final List<PublicKey> keys = new ArrayList<>();
  private final Meeting meeting;
  private final byte[] stored;
  private final byte[] offer;
  private final EncryptedKey key;

  private PartyFile(Input file, Json json) throws GeneralSecurityException, IOException {
    this.file = file;
    this.json = json;
    for (String pem : json.identities) {
      keys.add(PublicFile.parse(pem.getBytes(UTF_8)));
    }
    meeting = meeting(json.context, keys);
    stored = Base64.getDecoder().decode(json.party);
    int start = LABEL.length() + Integer.BYTES;
    int end =
        start
            + Objects.checkIndex(
                ByteBuffer.wrap(stored).getInt(LABEL.length()), stored.length - start);
    offer = Arrays.copyOfRange(stored, start, end);
    key = new EncryptedKey(Arrays.copyOfRange(stored, end, stored.length));
    if (keys.size() != 3
        || !meeting.verifyOffer(offer).equals(owner())
        || (isSealed() && !json.hash().equals(json.seal))) {
      throw new IOException("its members do not belong together");
    }
  }

  public static Meeting meeting(String title, List<PublicKey> keys) throws InvalidKeyException {
    return Meeting.of(
        ("three-parties " + title).getBytes(UTF_8), keys.get(0), keys.get(1), keys.get(2));
  }

  /** Takes the owner's key and name last. */
  public static String write(
      String title, List<PublicKey> keys, List<String> names, Meeting.Party party, String password)
      throws InvalidKeyException {
    Json open = new Json(title, Lists.map(keys, PublicFile::write), "", names, null);
    return write(new Json(title, open.identities, "", names, open.hash()), party, password);
  }

  private static String write(Json json, Meeting.Party party, String password)
      throws InvalidKeyException {
    String stored =
        Base64.getEncoder().encodeToString(party.store(json.sealed(password).toCharArray()));
    return new Gson()
        .toJson(new Json(json.context, json.identities, stored, json.names, json.seal));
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
    byte[] bytes = file.read();
    try {
      return new PartyFile(file, new Gson().fromJson(KeyText.decode(bytes), Json.class));
    } catch (GeneralSecurityException | IOException | RuntimeException e) {
      throw OtherFormats.or(
          new Failure(file + " is not a file that offer wrote, or is damaged or altered", e),
          file,
          bytes);
    }
  }

  /** Passes over files that are no parties. */
  public static List<PartyFile> among(List<Path> files) {
    List<PartyFile> parties = new ArrayList<>();
    for (Path path : files) {
      at(path).ifPresent(parties::add);
    }
    return parties;
  }

  /** Returns nothing for a file that is missing or holds no party. */
  public static Optional<PartyFile> at(Path path) {
    try {
      return FileKind.isFile(path) ? Optional.of(read(new Input(path))) : Optional.empty();
    } catch (IOException noParty) {
      return Optional.empty();
    }
  }

  /** Takes one exact spelling of the password. */
  public Optional<Meeting.Party> resume(String password) throws Failure {
    try {
      return key.hasPassword(json.sealed(password))
          ? Optional.of(meeting.resume(stored, json.sealed(password).toCharArray()))
          : Optional.empty();
    } catch (InvalidKeyException e) {
      throw new Failure(file + ": the password is right, but the file is damaged or altered", e);
    } catch (IOException e) {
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
    return offer;
  }

  /** Whether the password vouches for the title, the identities and their names. */
  public boolean isSealed() {
    return json.seal != null;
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
