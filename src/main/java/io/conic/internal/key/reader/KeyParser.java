package io.conic.internal.key.reader;

import io.conic.internal.key.AbstractKey;
import io.conic.internal.key.FoundKey;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PublicEncoding;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.key.text.KeyText;
import io.conic.internal.key.text.Pem;
import io.conic.internal.key.text.Wrapping;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.InvalidKeyException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a key in whichever form it comes, and holds it to the type that is expected. */
public final class KeyParser {
  /** Leaves room for a chain of certificates and their descriptions beside the key. */
  private static final int MAX_INPUT = 1 << 20;

  private final Optional<KeyType> expected;
  private final Pem kind;

  /** Raw keys can be read only where a type is expected. */
  public KeyParser(Optional<KeyType> expected, Pem kind) {
    this.expected = expected;
    this.kind = kind;
  }

  /** Takes a password if the key may be encrypted. */
  public AbstractKey read(byte[] input, char @Nullable [] password) throws InvalidKeyException {
    Request request = new Request(expected, kind, password);
    if (isBinary(input, request)) {
      return admit(KeyBytes.read(input.clone(), request), request).checked();
    }
    try {
      return read(KeyText.decode(input), request);
    } catch (InvalidKeyException e) {
      throw request.raw().filter(raw -> raw.isLength(input.length)).isPresent()
          ? new InvalidKeyException(
              "the input is as long as a raw key, but it is text: " + e.getMessage(), e)
          : e;
    }
  }

  public AbstractKey read(String text, char @Nullable [] password) throws InvalidKeyException {
    requireSmall(text.length());
    try {
      return read(text, new Request(expected, kind, password));
    } catch (InvalidKeyException e) {
      throw Hints.ofString(e, text);
    }
  }

  public AbstractKey read(Path file, char @Nullable [] password)
      throws IOException, InvalidKeyException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = Bytes.readAtMost(in, MAX_INPUT + 1);
    }
    try {
      return read(start, password);
    } finally {
      Arrays.fill(start, (byte) 0);
    }
  }

  /** Takes what makes a refusal's cause of the flaws of all bad inputs. */
  public List<PublicKeyImpl> readAll(
      List<byte[]> inputs, Workers workers, Function<SortedMap<Integer, String>, Exception> cause)
      throws InvalidKeyException {
    List<Checked<PublicKeyImpl>> keys =
        Lists.flatten(workers.mapBlocks(List.copyOf(inputs), this::readEach));
    SortedMap<Integer, String> flaws = Checked.flaws(keys);
    if (!flaws.isEmpty()) {
      throw new InvalidKeyException(Checked.describe("key", flaws), cause.apply(flaws));
    }
    return Lists.map(keys, Checked::get);
  }

  /** Reads public keys, with checks that share their work. */
  private List<Checked<PublicKeyImpl>> readEach(List<byte[]> inputs) {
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
      List<byte[]> raw = Lists.map(keys.values(), PublicEncoding::raw);
      for (Checked<PublicValue> value :
          first.type().scheme().decodeEach(raw, first.uncompressed())) {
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

  /** Returns nothing for input that {@link #alone} must read or refuse. */
  private Optional<PublicEncoding> findPublic(byte[] input) {
    Request request = new Request(expected, kind, null);
    try {
      FoundKey found =
          isBinary(input, request)
              ? KeyBytes.read(input.clone(), request)
              : Formats.read(Wrapping.remove(KeyText.decode(input)), request);
      return admit(found, request) instanceof PublicEncoding key && key.hasItsLength()
          ? Optional.of(key)
          : Optional.empty();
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

  private static boolean isBinary(byte[] input, Request request) throws InvalidKeyException {
    requireSmall(input.length);
    return KeyBytes.areBinary(input, request.raw());
  }

  private static AbstractKey read(String wrapped, Request request) throws InvalidKeyException {
    String text = Wrapping.remove(wrapped);
    try {
      return admit(Formats.read(text, request), request).checked();
    } catch (InvalidKeyException e) {
      throw Hints.ofText(e, text, request.raw());
    }
  }

  private static FoundKey admit(FoundKey key, Request request) throws InvalidKeyException {
    request.require(key.type());
    return key;
  }

  private static void requireSmall(int length) throws InvalidKeyException {
    if (length > MAX_INPUT) {
      throw new InvalidKeyException("the input is too large: the limit is " + MAX_INPUT + " bytes");
    }
  }
}
