package io.conic.internal.key.reader;

import io.conic.internal.key.der.StrictDer;
import io.conic.internal.key.jwk.Multikey;
import io.conic.internal.key.text.KeyText;
import java.security.InvalidKeyException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells text that lists several keys, of which a reader must not pick one. */
final class KeyLists {
  private static final Pattern BETWEEN_ITEMS = Pattern.compile("[\\s,;|\"'`<>()\\[\\]]+");

  /** These are found within a line too, as where line breaks were lost. */
  private static final Pattern MARKED_KEY = Pattern.compile("(?i:did):\\w{1,16}:|\"kty\"");

  private static final int FEWEST_CHARACTERS = 28;
  private static final int WORDS_TRIED = 8;

  private KeyLists() {}

  /** Takes unwrapped text that is neither JSON nor PEM, which have their own rules. */
  static boolean occurIn(String text, Optional<RawKeys> raw) {
    List<String> words =
        BETWEEN_ITEMS
            .splitAsStream(text)
            .filter(word -> word.length() >= FEWEST_CHARACTERS)
            .limit(WORDS_TRIED)
            .collect(Collectors.toList());
    int marked = MARKED_KEY.split(text, 3).length - 1;
    return marked > 1
        || (words.size() > 1
            && marked + words.stream().filter(word -> isAKey(word, raw)).count() > 1);
  }

  static InvalidKeyException refusal() {
    return new InvalidKeyException("the input holds several keys; give each one alone");
  }

  private static boolean isAKey(String word, Optional<RawKeys> raw) {
    Optional<byte[]> hex = KeyText.hex(KeyText.withoutHexMark(word));
    return Multikey.matches(word)
        || (hex.isPresent() ? hex : KeyText.base64(word))
            .filter(
                bytes ->
                    raw.isPresent() && !StrictDer.beginsLikeAKey(bytes) && raw.get().isKey(bytes))
            .isPresent();
  }
}
