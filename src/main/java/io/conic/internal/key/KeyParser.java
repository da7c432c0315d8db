package io.conic.internal.key;

import io.conic.internal.arithmetic.Checked;
import io.conic.internal.arithmetic.Lists;
import io.conic.internal.scheme.PublicValue;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a key in whichever form it comes, and holds it to the type that is expected. */
public final class KeyParser {
  /** Leaves room for a chain of certificates and their descriptions beside the key. */
  public static final int MAX_INPUT = 1 << 20;

  private final Optional<KeyType> expected;
  private final Optional<RawKeys> raw;
  private final Pem kind;

  /** Raw keys can be read only where a type is expected. */
  public KeyParser(Optional<KeyType> expected, Pem kind) {
    this.expected = expected;
    this.kind = kind;
    raw = expected.map(type -> new RawKeys(type, kind));
  }

  /** Takes a password if the key may be encrypted. */
  public AbstractKey read(byte[] input, char @Nullable [] password) throws InvalidKeyException {
    requireSmall(input.length);
    Optional<KeyInput> binary = KeyInput.ofBinary(input, raw);
    if (binary.isPresent()) {
      return read(binary.get(), password);
    }
    try {
      return read(KeyText.decode(input), password);
    } catch (InvalidKeyException e) {
      throw raw.isPresent() && raw.get().isLength(input.length)
          ? new InvalidKeyException(
              "the input is as long as a raw key, but it is text: " + e.getMessage(), e)
          : e;
    }
  }

  public AbstractKey read(String text, char @Nullable [] password) throws InvalidKeyException {
    requireSmall(text.length());
    if (password != null
        && KeyText.trim(text).startsWith("{")
        && (Eip2335.occursIn(text) || !Pem.occursIn(text))) {
      require(Eip2335.keyType());
      return Eip2335.read(text, password);
    }
    return read(KeyInput.ofText(text, raw, kind, password != null), password);
  }

  /** Reads public keys, with checks that share their work. */
  public List<Checked<PublicKeyImpl>> readEach(List<byte[]> inputs) {
    Map<List<Object>, Map<Integer, PublicEncoding>> alike = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      int place = i;
      findPublic(inputs.get(i))
          .ifPresent(
              key ->
                  alike
                      .computeIfAbsent(
                          List.of(key.type(), key.uncompressed()), unused -> new TreeMap<>())
                      .put(place, key));
    }
    Map<Integer, PublicKeyImpl> valid = new HashMap<>();
    for (Map<Integer, PublicEncoding> keys : alike.values()) {
      PublicEncoding first = keys.values().iterator().next();
      Iterator<Integer> places = keys.keySet().iterator();
      for (Checked<PublicValue> value :
          first
              .type()
              .scheme()
              .decodeEach(
                  keys.values().stream().map(PublicEncoding::raw).toList(), first.uncompressed())) {
        Integer place = places.next();
        if (value.isValid()) {
          valid.put(place, new PublicKeyImpl(first.type(), value.get()));
        }
      }
    }
    return Lists.map(
        Lists.indices(inputs.size()),
        i ->
            Optional.ofNullable(valid.get(i))
                .map(Checked::of)
                .orElseGet(() -> alone(inputs.get(i))));
  }

  /** Returns nothing for input that {@link #alone} will refuse. */
  private Optional<PublicEncoding> findPublic(byte[] input) {
    try {
      requireSmall(input.length);
      Optional<KeyInput> binary = KeyInput.ofBinary(input, raw);
      KeyInput found =
          binary.isPresent()
              ? binary.get()
              : KeyInput.ofText(KeyText.decode(input), raw, kind, false);
      PublicEncoding key =
          found.isDer() ? KeyDer.findPublic(found.bytes()) : rawKeys().findPublic(found.bytes());
      require(key.type());
      return Optional.of(key).filter(PublicEncoding::hasItsLength);
    } catch (InvalidKeyException e) {
      return Optional.empty();
    }
  }

  private Checked<PublicKeyImpl> alone(byte[] input) {
    try {
      return Checked.of((PublicKeyImpl) read(input, null));
    } catch (InvalidKeyException e) {
      return Checked.refused("refused: " + e.getMessage());
    }
  }

  private AbstractKey read(KeyInput input, char @Nullable [] password) throws InvalidKeyException {
    try {
      AbstractKey key = input.isDer() ? readDer(input.bytes(), password) : readRaw(input.bytes());
      require(key.type());
      return key;
    } finally {
      Arrays.fill(input.bytes(), (byte) 0);
    }
  }

  private AbstractKey readDer(byte[] der, char @Nullable [] password) throws InvalidKeyException {
    if (password != null && DerContent.ENCRYPTED_KEY.isIn(KeyDer.withoutScalar(der))) {
      return EncryptedPkcs8.read(der, password);
    }
    return kind == Pem.PUBLIC ? KeyDer.readPublic(der) : KeyDer.readPrivate(der);
  }

  private AbstractKey readRaw(byte[] bytes) throws InvalidKeyException {
    RawKeys keys = rawKeys();
    try {
      return kind == Pem.PUBLIC ? keys.findPublic(bytes).decode() : keys.readPrivate(bytes);
    } catch (InvalidKeyException e) {
      throw keys.explain(e, bytes);
    }
  }

  private RawKeys rawKeys() throws InvalidKeyException {
    return raw.orElseThrow(
        () ->
            new InvalidKeyException(
                "the input is not DER or PEM, and a raw key is ambiguous: it names no algorithm or curve."
                    + " Give them to KeyReader.of"));
  }

  private void require(KeyType found) throws InvalidKeyException {
    if (expected.isPresent() && !expected.get().equals(found)) {
      throw new InvalidKeyException(
          "expected a " + expected.get() + " key, found a " + found + " key");
    }
  }

  private static void requireSmall(int length) throws InvalidKeyException {
    if (length > MAX_INPUT) {
      throw new InvalidKeyException("the input is too large: the limit is " + MAX_INPUT + " bytes");
    }
  }
}
