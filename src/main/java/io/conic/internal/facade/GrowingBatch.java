package io.conic.internal.facade;

import io.conic.internal.key.KeyType;
import io.conic.internal.scheme.bls.BlsBatch;
import io.conic.internal.scheme.bls.BlsScheme;
import io.conic.internal.scheme.bls.BlsSuite;
import io.conic.internal.scheme.bls.GivenSignature;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A batch to which any threads add. Items wait until there is a block of them to share their work.
 * They then become a part, which is listed at once and worked on outside the lock, so a
 * verification misses none. An item's place is the number of those that came before it.
 */
public final class GrowingBatch {
  private final BlsVerifier verifier;
  private final List<Part> parts = new ArrayList<>();
  private final List<Item> waiting = new ArrayList<>();

  /** The places of items without a key: their committee is empty, or adds up to the identity. */
  private final List<Integer> keyless = new ArrayList<>();

  private @Nullable KeyType type;
  private int size;

  private record Item(int place, BlsBatch.Claim claim) {}

  private record Part(List<Integer> places, Supplier<BlsBatch.Ready> work) {
    List<Integer> invalid() {
      return Lists.map(work.get().invalid(), places::get);
    }
  }

  private record Contents(
      @Nullable KeyType type,
      List<Part> parts,
      List<Item> waiting,
      List<Integer> keyless,
      int size) {}

  public GrowingBatch(BlsVerifier verifier) {
    this.verifier = verifier;
  }

  /** Keeps the signature, but not the message. */
  public void add(List<? extends PublicKey> committee, byte[] message, GivenSignature signature)
      throws InvalidKeyException, SignatureException {
    Objects.requireNonNull(message, "message");
    KeyType itsType = null;
    List<Item> item = new ArrayList<>();
    if (!committee.isEmpty()) {
      Signers signers = Signers.of(committee);
      itsType = signers.type();
      signature.requireForm(itsType.bls().signatureGroup(), "signature");
      BlsSuite suite = verifier.suite(itsType);
      signers.sum().ifPresent(key -> item.add(new Item(0, suite.claim(key, message, signature))));
    }
    include(new Contents(itsType, List.of(), item, item.isEmpty() ? List.of(0) : List.of(), 1))
        .forEach(part -> part.work.get());
  }

  public void addAll(GrowingBatch other) throws InvalidKeyException {
    if (verifier.mode() != other.verifier.mode()
        || !Arrays.equals(verifier.tag(), other.verifier.tag())) {
      throw new IllegalArgumentException("the batches are of different schemes or tags");
    }
    include(other.contents()).forEach(part -> part.work.get());
  }

  public void catchUp() {
    close().forEach(part -> part.work.get());
  }

  public synchronized int size() {
    return size;
  }

  public boolean verify() {
    Contents all = closedContents();
    return all.type != null
        && all.keyless.isEmpty()
        && BlsBatch.areValid(
            all.type.bls(), verifier.workers().map(all.parts, part -> part.work.get()));
  }

  /** Returns the places of the invalid items, in order. */
  public List<Integer> invalid() {
    Contents all = closedContents();
    List<Integer> invalid = Lists.flatten(verifier.workers().map(all.parts, Part::invalid));
    invalid.addAll(all.keyless);
    Collections.sort(invalid);
    return List.copyOf(invalid);
  }

  private synchronized Contents closedContents() {
    close();
    return contents();
  }

  private synchronized Contents contents() {
    return new Contents(type, List.copyOf(parts), List.copyOf(waiting), List.copyOf(keyless), size);
  }

  /** Returns any part that is now due. */
  private synchronized List<Part> include(Contents more) throws InvalidKeyException {
    if (type != null && more.type != null && !type.equals(more.type)) {
      throw new InvalidKeyException(
          "the keys are mixed: the batch has " + type + ", not " + more.type);
    }
    int first = size;
    size = Math.addExact(size, more.size);
    type = type == null ? more.type : type;
    more.keyless.forEach(place -> keyless.add(first + place));
    more.parts.forEach(
        part -> parts.add(new Part(Lists.map(part.places, place -> first + place), part.work)));
    more.waiting.forEach(item -> waiting.add(new Item(first + item.place, item.claim)));
    return waiting.size() < Workers.BLOCK ? List.of() : close();
  }

  /** Makes a part of the items that wait, if any do. */
  private synchronized List<Part> close() {
    if (waiting.isEmpty()) {
      return List.of();
    }
    BlsScheme scheme = Objects.requireNonNull(type).bls();
    List<BlsBatch.Claim> claims = Lists.map(waiting, Item::claim);
    Part part =
        new Part(
            Lists.map(waiting, Item::place),
            new Lazy<>(
                () -> new BlsBatch(scheme, claims.size(), claims::get, Workers.NONE).ready()));
    parts.add(part);
    waiting.clear();
    return List.of(part);
  }
}
