package io.conic;

import io.conic.interfaces.ConicPrivateKey;
import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyParser;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.Pem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.InvalidKeyException;
import java.security.Key;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads keys as people hold them: DER, PEM, or raw keys as hex, Base64 or bytes. Line endings,
 * white space, byte-order marks, UTF-16 and text around a PEM block make no difference. Input above
 * 1 MiB is refused. A reader is immutable, and needs no installed provider.
 */
public final class KeyReader {
  private final KeyParser publicKeys;
  private final KeyParser privateKeys;

  private KeyReader(@Nullable KeyType expected) {
    publicKeys = new KeyParser(expected, Pem.PUBLIC);
    privateKeys = new KeyParser(expected, Pem.PRIVATE);
  }

  /**
   * {@return a reader of Joux and BLS keys on any curve} The curves too weak to deploy are among
   * them, so prefer {@link #of} for other people's keys. Raw keys are refused, as they name no
   * curve.
   */
  public static KeyReader any() {
    return new KeyReader(null);
  }

  /**
   * {@return a reader of one type of key, in every form}
   *
   * @param algorithm {@code Joux} or {@code BLS}
   * @param parameterName the curve and variant, such as {@code BLS12-381}
   * @throws IllegalArgumentException if either is unknown
   */
  public static KeyReader of(String algorithm, String parameterName) {
    return new KeyReader(KeyAlgorithm.of(algorithm).named(parameterName));
  }

  /**
   * Reads and checks a public key.
   *
   * @param input DER, a raw key, or text in UTF-8 or UTF-16
   * @return the key
   * @throws InvalidKeyException saying what the input is, or what is wrong with it
   */
  public ConicPublicKey readPublic(byte[] input) throws InvalidKeyException {
    return (ConicPublicKey) publicKeys.read(input);
  }

  /**
   * Reads and checks a public key.
   *
   * @param text PEM, hex or Base64
   * @return the key
   * @throws InvalidKeyException saying what the input is, or what is wrong with it
   */
  public ConicPublicKey readPublic(String text) throws InvalidKeyException {
    return (ConicPublicKey) publicKeys.read(text);
  }

  /**
   * Reads and checks a public key.
   *
   * @param file holds the key in any form
   * @return the key
   * @throws IOException if the file cannot be read
   * @throws InvalidKeyException saying what the input is, or what is wrong with it
   */
  public ConicPublicKey readPublic(Path file) throws IOException, InvalidKeyException {
    return (ConicPublicKey) read(publicKeys, file);
  }

  /**
   * Reads and checks a private key.
   *
   * @param input DER, a raw key, or text in UTF-8 or UTF-16
   * @return the key
   * @throws InvalidKeyException saying what the input is, or what is wrong with it
   */
  public ConicPrivateKey readPrivate(byte[] input) throws InvalidKeyException {
    return (ConicPrivateKey) privateKeys.read(input);
  }

  /**
   * Reads and checks a private key.
   *
   * @param text PEM, hex or Base64
   * @return the key
   * @throws InvalidKeyException saying what the input is, or what is wrong with it
   */
  public ConicPrivateKey readPrivate(String text) throws InvalidKeyException {
    return (ConicPrivateKey) privateKeys.read(text);
  }

  /**
   * Reads and checks a private key.
   *
   * @param file holds the key in any form
   * @return the key
   * @throws IOException if the file cannot be read
   * @throws InvalidKeyException saying what the input is, or what is wrong with it
   */
  public ConicPrivateKey readPrivate(Path file) throws IOException, InvalidKeyException {
    return (ConicPrivateKey) read(privateKeys, file);
  }

  private static Key read(KeyParser parser, Path file) throws IOException, InvalidKeyException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(KeyParser.MAX_INPUT + 1);
    }
    try {
      return parser.read(start);
    } finally {
      Arrays.fill(start, (byte) 0);
    }
  }
}
