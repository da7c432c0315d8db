package io.conic.internal.key.encrypted;

import io.conic.internal.support.Lists;
import java.nio.CharBuffer;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tries a password in each way that the program which wrote a file may have spelled it. */
final class Passwords {
  /** Above so many times a format's standard cost, only the format's own spellings are tried. */
  private static final int MOST_COST = 4;

  /** The second is the first as Latin-1 reads it. */
  private static final List<String> BYTE_ORDER_MARKS = List.of("\uFEFF", "\u00EF\u00BB\u00BF");

  /**
   * Returns the file's contents, or nothing if the password's bytes are wrong. It may wipe them.
   */
  interface Attempt {
    Optional<byte[]> open(byte[] password) throws InvalidKeyException;
  }

  private final Attempt attempt;
  private final List<byte[]> tried = new ArrayList<>();

  private Passwords(Attempt attempt) {
    this.attempt = attempt;
  }

  /**
   * Returns the contents that the first right spelling gives. No bytes are tried twice.
   *
   * @param own the format's spellings, which come first
   * @param cost of one attempt, over the format's standard cost
   */
  static byte[] open(char[] password, List<PasswordEncoding> own, double cost, Attempt attempt)
      throws InvalidKeyException {
    Passwords passwords = new Passwords(attempt);
    try {
      Optional<byte[]> contents = passwords.tryEach(List.of(CharBuffer.wrap(password)), own);
      if (!contents.isPresent() && cost <= MOST_COST) {
        List<PasswordEncoding> all = Lists.join(own, List.of(PasswordEncoding.values()));
        contents = passwords.tryEach(asReadFromFiles(password), all);
      }
      return contents.orElseThrow(
          () ->
              new InvalidKeyException(
                  "wrong password, or else the file's encrypted part was altered"
                      + (cost <= MOST_COST
                          ? ""
                          : "; the file is too costly to try the password"
                              + " without a byte-order mark or a line break")));
    } finally {
      passwords.tried.forEach(bytes -> Arrays.fill(bytes, (byte) 0));
    }
  }

  private Optional<byte[]> tryEach(List<CharBuffer> texts, List<PasswordEncoding> encodings)
      throws InvalidKeyException {
    for (PasswordEncoding encoding : encodings) {
      for (CharBuffer text : texts) {
        byte[] bytes = encoding.bytes(text);
        boolean isNew = tried.stream().noneMatch(earlier -> MessageDigest.isEqual(earlier, bytes));
        tried.add(bytes);
        Optional<byte[]> contents = isNew ? attempt.open(bytes.clone()) : Optional.empty();
        if (contents.isPresent()) {
          return contents;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A program may drop a password file's byte-order mark, its line feed, or all its final line
   * breaks.
   */
  private static List<CharBuffer> asReadFromFiles(char[] password) {
    int length = password.length;
    int start = 0;
    for (String mark : BYTE_ORDER_MARKS) {
      boolean found =
          CharBuffer.wrap(mark)
              .equals(CharBuffer.wrap(password, 0, Math.min(length, mark.length())));
      start = found ? mark.length() : start;
    }
    int end = length;
    while (end > start && (password[end - 1] == '\n' || password[end - 1] == '\r')) {
      end--;
    }
    List<CharBuffer> texts = new ArrayList<>();
    for (int from : List.of(start, 0)) {
      for (int to :
          List.of(
              end, length, end < length && password[length - 1] == '\n' ? length - 1 : length)) {
        texts.add(CharBuffer.wrap(password, from, to - from));
      }
    }
    return texts;
  }
}
