package io.conic.examples.parties;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.Meeting;
import io.conic.interfaces.ConicPublicKey;
import java.io.IOException;
import java.nio.file.Path;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * What a person keeps between the offer and the answers, as JSON. The stored party vouches for the
 * other members, since its signed offer names the meeting.
 *
 * @param identities as PEM
 * @param party encrypted, in Base64
 */
record PartyFile(String context, List<String> identities, String party) {
  static final KeyReader IDENTITIES = KeyReader.of("BLS", "BLS12-381");

  static Meeting meeting(String context, List<? extends PublicKey> keys)
      throws InvalidKeyException {
    return Meeting.of(
        ("three-parties " + context).getBytes(UTF_8), keys.get(0), keys.get(1), keys.get(2));
  }

  static byte[] write(String context, List<PublicKey> keys, byte[] party)
      throws InvalidKeyException {
    List<String> identities = new ArrayList<>();
    for (PublicKey key : keys) {
      identities.add(KeyWriter.toPem(key));
    }
    return new Gson()
        .toJson(new PartyFile(context, identities, Base64.getEncoder().encodeToString(party)))
        .getBytes(UTF_8);
  }

  static PartyFile read(byte[] json, Path file) throws IOException {
    try {
      PartyFile read = new Gson().fromJson(new String(json, UTF_8), PartyFile.class);
      if (read != null
          && read.party != null
          && read.identities != null
          && read.identities.size() == 3) {
        return read;
      }
    } catch (JsonParseException e) {
      throw new IOException(file + " is not a file that offer wrote", e);
    }
    throw new IOException(file + " is not a file that offer wrote");
  }

  Meeting.Party resume(char[] password) throws InvalidKeyException {
    List<ConicPublicKey> keys =
        IDENTITIES.readAllPublic(identities.stream().map(pem -> pem.getBytes(UTF_8)).toList());
    return meeting(context, keys).resume(Base64.getDecoder().decode(party), password);
  }
}
