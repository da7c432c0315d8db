package io.conic.examples;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bitcoinj.crypto.MnemonicCode;
import org.bitcoinj.crypto.MnemonicException;

/**
 * Turns the English words of BIP-39 into a seed, with bitcoinj, and as Ethereum's deposit tool
 * reads them.
 */
public final class Mnemonic {
  /** So many letters tell any word from the others, so backups often keep no more. */
  private static final int DISTINCT_LETTERS = 4;

  private Mnemonic() {}

  /**
   * Returns the seed. Spaces, line breaks and capitals make no difference in the words, but every
   * character of the passphrase counts, and nothing can check it.
   *
   * @throws IllegalArgumentException if a word is unknown, missing or out of place
   */
  public static byte[] toSeed(String mnemonic, String passphrase) {
    String plain = Normalizer.normalize(mnemonic, Normalizer.Form.NFKD).replace('\uFEFF', ' ');
    List<String> words = new ArrayList<>();
    for (String word : plain.toLowerCase(Locale.ROOT).strip().split("\\s+")) {
      words.add(inFull(word, words.size() + 1));
    }
    try {
      MnemonicCode.INSTANCE.check(words);
    } catch (MnemonicException e) {
      throw new IllegalArgumentException(
          "the "
              + words.size()
              + " words fail their checksum: one is wrong, missing or out of place");
    }
    if (words.size() < 12 || words.size() > 24) {
      throw new IllegalArgumentException("a mnemonic has 12 to 24 words, not " + words.size());
    }
    return MnemonicCode.toSeed(words, Normalizer.normalize(passphrase, Normalizer.Form.NFKD));
  }

  /** A refusal names the word's place, since the word is a secret. */
  private static String inFull(String word, int place) {
    return MnemonicCode.INSTANCE.getWordList().stream()
        .filter(
            known -> word.length() < DISTINCT_LETTERS ? known.equals(word) : known.startsWith(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException("word " + place + " is not in BIP-39's English list"));
  }
}
