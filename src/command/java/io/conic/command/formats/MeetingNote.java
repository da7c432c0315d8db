package io.conic.command.formats;

import io.conic.internal.support.Lists;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.crypto.SecretKey;

/**
 * What a key file says about one of its keys. None of it is secret.
 *
 * @param key the key's fingerprint
 * @param offer one's own, in Base64, so that it can be written again
 * @param peerOffers the fingerprints of the other two offers
 */
public record MeetingNote(
    String title,
    String date,
    List<String> peers,
    String key,
    String offer,
    List<String> peerOffers) {
  public MeetingNote {
    Stream.of(title, date, peers, key, offer, peerOffers).forEach(Objects::requireNonNull);
    peers.forEach(Objects::requireNonNull);
    Base64.getDecoder().decode(offer);
  }

  public static MeetingNote of(PartyFile party, SecretKey key, List<byte[]> peerOffers) {
    return new MeetingNote(
        party.title(),
        LocalDate.now().toString(),
        party.peers(),
        Fingerprint.of(key),
        Base64.getEncoder().encodeToString(party.offer()),
        Lists.map(peerOffers, Fingerprint::of));
  }

  public byte[] ownOffer() {
    return Base64.getDecoder().decode(offer);
  }

  public byte[] meetingId() {
    return OfferFile.meetingOf(ownOffer());
  }

  /** Whether the key came from an offer in this file. */
  public boolean used(OfferFile file) {
    return file.claiming(meetingId()).stream().map(Fingerprint::of).anyMatch(peerOffers::contains);
  }

  /** Whether this is one of the three offers from which the key came. */
  public boolean used(byte[] given) {
    return Arrays.equals(given, ownOffer()) || peerOffers.contains(Fingerprint.of(given));
  }

  public String people() {
    return String.join(" and ", Lists.map(peers, Titles::oneLine));
  }

  @Override
  public String toString() {
    return Titles.quoted(title) + " of " + Titles.oneLine(date) + ", with " + people();
  }
}
