package io.conic;

import io.conic.interfaces.ConicPrivateKey;
import io.conic.interfaces.ConicPublicKey;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.reader.KeyParser;
import io.conic.internal.key.text.Pem;
import io.conic.internal.support.Workers;
import io.conic.pairing.BadItemsException;
import java.io.IOException;
import java.nio.file.Path;
import java.security.InvalidKeyException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;

/**
 * Reads keys as people hold them: DER, PEM, JWK, Multikey, did:key, raw keys as hex, Base64 or
 * bytes, and with a password encrypted PKCS#8 and EIP-2335 keystores. Line endings, white space,
 * byte-order marks, UTF-16 and text around a PEM block make no difference. Input above 1 MiB is
 * refused. A reader is immutable, and needs no installed provider.
 */
public final class KeyReader {
  private final KeyParser publicKeys;
  private final KeyParser privateKeys;

  private KeyReader(Optional<KeyType> expected) {
    publicKeys = new KeyParser(expected, Pem.PUBLIC);
    privateKeys = new KeyParser(expected, Pem.PRIVATE);
  }

  /**
   * {@return a reader of Joux and BLS keys on any curve} The curves too weak to deploy are among
   * them, so prefer {@link #of} for other people's keys. Raw keys are refused, as they name no
   * curve.
   */
  public static KeyReader any() {
    return new KeyReader(Optional.empty());
  }

  /**
   * {@return a reader of one type of key, in every form}
   *
   * @param algorithm {@code Joux} or {@code BLS}
   * @param parameterName the curve and variant, such as {@code BLS12-381}
   * @throws IllegalArgumentException if either is unknown
   */
  public static KeyReader of(String algorithm, String parameterName) {
    return new KeyReader(Optional.of(KeyAlgorithm.of(algorithm).named(parameterName)));
  }

  /**
   * Reads and checks a public key.
   *
   * @param input DER, a raw key, or text in UTF-8 or UTF-16
   * @return the key
   * @throws InvalidKeyException saying what the input is, or what is wrong with it
   */
  public ConicPublicKey readPublic(byte[] input) throws InvalidKeyException {
    return (ConicPublicKey) publicKeys.read(input, null);
  }

  /**
   * Reads and checks a public key.
   *
   * @param text the key itself in any text form, and not the name of its file
   * @return the key
   * @throws InvalidKeyException saying what the input is, or what is wrong with it
   */
  public ConicPublicKey readPublic(String text) throws InvalidKeyException {
    return (ConicPublicKey) publicKeys.read(text, null);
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
    return (ConicPublicKey) publicKeys.read(file, null);
  }

  /**
   * Reads and checks a private key.
   *
   * @param input DER, a raw key, or text in UTF-8 or UTF-16
   * @return the key
   * @throws InvalidKeyException saying what the input is, or what is wrong with it
   */
  public ConicPrivateKey readPrivate(byte[] input) throws InvalidKeyException {
    return (ConicPrivateKey) privateKeys.read(input, null);
  }

  /**
   * Reads and checks a private key.
   *
   * @param text the key itself in any text form, and not the name of its file
   * @return the key
   * @throws InvalidKeyException saying what the input is, or what is wrong with it
   */
  public ConicPrivateKey readPrivate(String text) throws InvalidKeyException {
    return (ConicPrivateKey) privateKeys.read(text, null);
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
    return (ConicPrivateKey) privateKeys.read(file, null);
  }

  /**
   * Reads and checks a private key that may be encrypted.
   *
   * @param input an EIP-2335 keystore, encrypted PKCS#8, or a key in the clear
   * @param password is not changed or kept
   * @return the key
   * @throws InvalidKeyException saying that the password is wrong, or what is wrong with the input
   */
  public ConicPrivateKey readPrivate(byte[] input, char[] password) throws InvalidKeyException {
    return (ConicPrivateKey) privateKeys.read(input, Objects.requireNonNull(password, "password"));
  }

  /**
   * Reads and checks a private key that may be encrypted.
   *
   * @param text an EIP-2335 keystore, encrypted PEM, or a key in the clear
   * @param password is not changed or kept
   * @return the key
   * @throws InvalidKeyException saying that the password is wrong, or what is wrong with the input
   */
  public ConicPrivateKey readPrivate(String text, char[] password) throws InvalidKeyException {
    return (ConicPrivateKey) privateKeys.read(text, Objects.requireNonNull(password, "password"));
  }

  /**
   * Reads and checks a private key that may be encrypted.
   *
   * @param file holds the key in any form
   * @param password is not changed or kept
   * @return the key
   * @throws IOException if the file cannot be read
   * @throws InvalidKeyException saying that the password is wrong, or what is wrong with the input
   */
  public ConicPrivateKey readPrivate(Path file, char[] password)
      throws IOException, InvalidKeyException {
    return (ConicPrivateKey) privateKeys.read(file, Objects.requireNonNull(password, "password"));
  }

  /**
   * Reads and checks many public keys, in less time than one by one.
   *
   * @param inputs each as for {@link #readPublic(byte[])}, and checked as strictly
   * @return the keys, in order
   * @throws InvalidKeyException whose cause is a {@link BadItemsException} that names every bad
   *     input
   */
  public List<ConicPublicKey> readAllPublic(List<byte[]> inputs) throws InvalidKeyException {
    return readAll(inputs, Workers.NONE);
  }

  /**
   * Does the same as {@link #readAllPublic(List)}, with threads as in {@link Bls#withExecutor}.
   *
   * @param inputs each as for {@link #readPublic(byte[])}
   * @param executor shares the work with the calling thread
   * @return the keys, in order
   * @throws InvalidKeyException whose cause is a {@link BadItemsException} that names every bad
   *     input
   */
  public List<ConicPublicKey> readAllPublic(List<byte[]> inputs, Executor executor)
      throws InvalidKeyException {
    return readAll(inputs, Workers.of(executor));
  }

  private List<ConicPublicKey> readAll(List<byte[]> inputs, Workers workers)
      throws InvalidKeyException {
    return List.copyOf(publicKeys.readAll(inputs, workers, BadItemsException::new));
  }
}
