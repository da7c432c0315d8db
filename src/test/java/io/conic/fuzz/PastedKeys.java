package io.conic.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import io.conic.KeyWriter;
import io.conic.testing.Calls;
import io.conic.testing.Samples;
import java.security.Key;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Keys in the forms that the reader recognises. */
final class PastedKeys {
  private PastedKeys() {}

  static List<byte[]> seeds(List<Key> keys) throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    for (Key key : keys) {
      String pem =
          key instanceof PublicKey open ? KeyWriter.toPem(open) : KeyWriter.toPem((PrivateKey) key);
      byte[] raw = Calls.raw(key);
      seeds.addAll(
          List.of(
              key.getEncoded(),
              raw,
              pem.getBytes(UTF_8),
              pem.getBytes(UTF_16LE),
              Base64.getEncoder().withoutPadding().encode(raw),
              new Gson().toJson(pem).getBytes(UTF_8),
              HexFormat.ofDelimiter(":").formatHex(raw).getBytes(UTF_8),
              ("0x" + HexFormat.of().formatHex(raw)).getBytes(UTF_8)));
    }
    KeyPair pair = new Samples().keys("BLS", "BLS12-381");
    Stream.of(
            KeyWriter.toJwk(pair.getPrivate()), "did:key:" + KeyWriter.toMultikey(pair.getPublic()))
        .forEach(text -> seeds.add(text.getBytes(UTF_8)));
    return seeds;
  }
}
