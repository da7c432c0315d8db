package io.conic.command.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.conic.command.files.Failure;
import io.conic.command.files.FileKind;
import io.conic.command.files.Input;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.key.text.Pasting;
import java.io.IOException;
import java.nio.file.Path;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The offers in a file. A text may quote several, and format version 3 has one in binary. */
public final class OfferFile {
  private static final String LABEL = "CONIC-OFFER-V1";
  private static final int ID_LENGTH = 64;
  private static final String BEGIN = "-----BEGIN THREE-PARTIES OFFER-----";
  private static final String END = "-----END THREE-PARTIES OFFER-----";
  private static final Pattern BOUNDARY =
      Pattern.compile("-----(BEGIN|END)\\s+THREE-PARTIES\\s+OFFER-----");
  private static final Pattern TITLE =
      Pattern.compile("\\s*+Meeting:(.{0,999})\\sFrom:", Pattern.DOTALL);

  /** The label's first letters in Base64. Unlike a blank line, they survive any wrapping. */
  private static final String START = "Q09OSUMtT0ZGRVIt";

  private static final int MOST_OFFERS = 64;
  private static final int LINE = 64;

  private final Input file;
  private final byte[] contents;
  private final boolean isMail;
  private final List<Found> offers = new ArrayList<>();

  /** The title is not signed, and serves only to explain a refusal. */
  private record Found(byte[] offer, Optional<String> title) {
    boolean isFor(byte[] meeting) {
      return Arrays.equals(meeting, meetingOf(offer));
    }
  }

  private OfferFile(Input file, byte[] contents) {
    this.file = file;
    this.contents = contents;
    isMail = Mail.isOne(contents);
  }

  public static String write(byte[] offer, String title, String sender) {
    return String.join(
        "\n",
        BEGIN,
        "Meeting: " + Titles.oneLine(title),
        "From: " + Titles.oneLine(sender),
        "",
        Base64.getMimeEncoder(LINE, new byte[] {'\n'}).encodeToString(offer),
        END,
        "");
  }

  public static OfferFile read(Input file) throws IOException {
    OfferFile read = new OfferFile(file, file.read());
    read.parse();
    return read;
  }

  /** Returns nothing for a file that is missing or holds no offer. */
  public static Optional<OfferFile> at(Path path) {
    try {
      return FileKind.isFile(path) ? Optional.of(read(new Input(path))) : Optional.empty();
    } catch (IOException noOffer) {
      return Optional.empty();
    }
  }

  static byte[] meetingOf(byte[] offer) {
    return Arrays.copyOfRange(
        Arrays.copyOf(offer, LABEL.length() + ID_LENGTH),
        LABEL.length(),
        LABEL.length() + ID_LENGTH);
  }

  private static boolean isBinary(byte[] bytes) {
    return new String(bytes, ISO_8859_1).startsWith(LABEL);
  }

  private void parse() throws Failure {
    List<byte[]> parts;
    try {
      parts = Mail.parts(contents);
    } catch (IOException e) {
      throw Failure.about(file, e);
    }
    boolean seen = false;
    for (byte[] part : parts) {
      seen |= parsePart(part);
    }
    if (!offers.isEmpty()) {
      return;
    }
    if (KeyText.decode(contents).contains(LABEL)) {
      throw TextDamage.refusal(file);
    }
    Failure refusal =
        new Failure(
            file
                + (seen
                    ? ": the offer is damaged or cut short; have it sent again"
                    : " is not an offer: it lacks the line " + BEGIN));
    throw OtherFormats.or(refusal, file, contents);
  }

  /** Returns whether there is a trace of an offer in it. */
  private boolean parsePart(byte[] part) throws Failure {
    if (isBinary(part)) {
      add(new Found(part, Optional.empty()));
      return true;
    }
    String text = Pasting.undo(KeyText.decode(part));
    int start = -1;
    boolean seen = false;
    for (Matcher boundary = BOUNDARY.matcher(text); boundary.find(); seen = true) {
      if (start >= 0 && boundary.group(1).equals("END")) {
        Optional<Found> found = parseBlock(text.substring(start, boundary.start()));
        if (found.isPresent()) {
          add(found.get());
        }
      }
      start = boundary.group(1).equals("BEGIN") ? boundary.end() : -1;
    }
    return seen;
  }

  private void add(Found found) throws Failure {
    if (!holds(found.offer)) {
      offers.add(found);
    }
    if (offers.size() > MOST_OFFERS) {
      throw new Failure(file + " holds too many offers: the limit is " + MOST_OFFERS);
    }
  }

  private static Optional<Found> parseBlock(String block) {
    String compact = KeyText.withoutSpace(block);
    Matcher title = TITLE.matcher(block);
    return Optional.of(compact.lastIndexOf(START))
        .filter(at -> at >= 0)
        .flatMap(at -> KeyText.base64(compact.substring(at)))
        .map(
            offer ->
                new Found(
                    offer, title.lookingAt() ? Optional.of(title.group(1)) : Optional.empty()));
  }

  /** Returns the offers that claim to be for a meeting, unchecked. */
  public List<byte[]> claiming(byte[] meeting) {
    return offers.stream().filter(found -> found.isFor(meeting)).map(Found::offer).toList();
  }

  public boolean holds(byte[] offer) {
    return offers.stream().anyMatch(found -> Arrays.equals(found.offer, offer));
  }

  /** Returns the offers of a party's peers, of which there is at least one, with their senders. */
  public List<Map.Entry<PublicKey, byte[]>> peersOf(PartyFile party) throws Failure {
    // A reply may quote one's own offer.
    if (isMail
        && offers.stream().filter(found -> !Arrays.equals(found.offer, party.offer())).count()
            > 1) {
      throw new Failure(
          file + " holds several different offers; give each one in a file of its own");
    }
    List<Map.Entry<PublicKey, byte[]>> good = new ArrayList<>();
    Failure refusal = otherMeeting(party.title());
    for (byte[] offer : claiming(party.meetingId())) {
      try {
        PublicKey sender = party.meeting().verifyOffer(offer);
        refusal =
            new Failure(
                file + " repeats the sender of your own offer; give the offers of the other two");
        if (!Fingerprint.of(sender).equals(Fingerprint.of(party.owner()))) {
          good.add(Map.entry(sender, offer));
        }
      } catch (SignatureException e) {
        refusal =
            isBinary(contents) && contents[contents.length - 1] == '\n'
                ? TextDamage.refusal(file)
                : Failure.about(file, e);
      }
    }
    if (good.isEmpty()) {
      throw isBinary(contents) ? TextDamage.or(refusal, file, contents) : refusal;
    }
    return good;
  }

  private Failure otherMeeting(String ours) {
    String expected = Titles.quoted(ours);
    String found = offers.get(0).title.map(Titles::quoted).orElse("");
    if (found.isEmpty()) {
      return new Failure(
          file
              + " is for another meeting than "
              + expected
              + ": its title or one of its three identities differs");
    }
    return new Failure(
        file
            + " is for another meeting"
            + (found.equals(expected)
                ? " that is also called "
                    + found
                    + ": compare the three fingerprints, and the spaces in the title"
                : ", " + found + ", and you wait in " + expected));
  }

  @Override
  public String toString() {
    return file.toString();
  }
}
