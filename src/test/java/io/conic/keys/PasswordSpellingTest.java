package io.conic.keys;

import static io.conic.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.Bls;
import io.conic.KeyReader;
import io.conic.testing.Calls;
import io.conic.testing.EncryptedFiles;
import io.conic.testing.Thorough;
import java.security.InvalidKeyException;
import java.security.PrivateKey;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A right password opens a file, however the program that wrote it made bytes of it. */
class PasswordSpellingTest {
  private static final KeyReader BLS = KeyReader.of("BLS", "BLS12-381");
  private final PrivateKey key = Bls.keyPairFromSeed("BLS12-381", new byte[32]).getPrivate();

  private static Arguments spelling(String what, String given, String written) {
    return Arguments.of(Named.of(what, given), written.getBytes(UTF_8));
  }

  static List<Arguments> spellings() {
    return List.of(
        spelling("a byte-order mark", "\uFEFFpass", "pass"),
        spelling("that mark read as Latin-1", "\u00ef\u00bb\u00bfpass", "pass"),
        spelling("a mark that the writer kept", "\uFEFFpass\r\n", "\uFEFFpass"),
        spelling("final line breaks", "pass\r\n\n", "pass"),
        spelling("a line break that the writer kept", "pass\n", "pass\n"),
        spelling("the carriage return that OpenSSL keeps", "pass\r\n", "pass\r"),
        spelling("not normalised", "\uFEFF\u00e4\ufb01\n", "\u00e4\ufb01"),
        spelling("composed by the writer", "a\u0308", "\u00e4"),
        spelling("decomposed by the writer", "\u00e4\ufb01", "a\u0308\ufb01"),
        spelling("NFKD", "\u00e4\ufb01", "a\u0308fi"),
        spelling("old wealdtech, Korean", "\ube44\ubc00", "\u1107\u1106"),
        spelling("old wealdtech, Thai", "\u0e17\u0e35\u0e48", "\u0e17\u0e35"),
        spelling("old wealdtech, Tamil", "\u0b95\u0bca", "\u0b95\u0bc6"),
        spelling("old wealdtech, Japanese", "\u30d1\u30b9", "\u30cf\u30b9"),
        spelling("all marks dropped", "\u0e17\u0e35\u0e48", "\u0e17"),
        Arguments.of(Named.of("Latin-1", "\u00e4\u00f1\n"), new byte[] {(byte) 0xe4, (byte) 0xf1}),
        Arguments.of(Named.of("low bytes", "\u043f"), new byte[] {0x3f}),
        Arguments.of(Named.of("Lodestar's bytes", "\u00c4b"), new byte[] {(byte) 0xc3, 'b'}));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("spellings")
  void bothFormatsOpen(String given, byte[] written) throws Exception {
    char[] password = given.toCharArray();
    String keystore = EncryptedFiles.keystore(Calls.raw(key), written, 1, "");
    assertEquals(key, BLS.readPrivate(keystore, password));
    assertEquals(key, BLS.readPrivate(EncryptedFiles.pkcs8(key, written), password));
    assertArrayEquals(given.toCharArray(), password);
    assertRefused(
        InvalidKeyException.class,
        "wrong password",
        () -> BLS.readPrivate(keystore, (given + " ").toCharArray()));
  }

  @Test
  @Thorough
  void aCostlyFileGetsOnlyItsOwnSpellings() throws Exception {
    String keystore =
        EncryptedFiles.keystore(Calls.raw(key), "a".getBytes(UTF_8), (4 << 18) + 1, "");
    assertRefused(
        InvalidKeyException.class,
        "too costly",
        () -> BLS.readPrivate(keystore, "\uFEFFa".toCharArray()));
    assertEquals(key, BLS.readPrivate(keystore, "\u00e4\n".toCharArray()));
  }
}
