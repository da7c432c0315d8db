package io.conic.internal.facade;

import io.conic.internal.key.KeyType;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.scheme.bls.BlsBatch;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A batch to which any threads add. Items wait until there are enough to share their work. They
 * then become a part, which is listed at once and worked on outside the lock, so a verification
 * misses none.
 */
public final class GrowingBatch {
  private static final int WORKED_TOGETHER = 16;

  private final BlsVerifier verifier;
  private final List<Supplier<BlsBatch.Ready>> parts = new ArrayList<>();
  private final List<Item> waiting = new ArrayList<>();
  private @Nullable KeyType type;
  private int size;

  /** Whether some item has no key: its committee is empty, or adds up to the identity. */
  private boolean hasKeyless;

  private record Item(PublicValue key, byte[] message, byte[] signature) {}

  private record Contents(
      @Nullable KeyType type,
      List<Supplier<BlsBatch.Ready>> parts,
      List<Item> waiting,
      int size,
      boolean hasKeyless) {}

  public GrowingBatch(BlsVerifier verifier) {
    this.verifier = verifier;
  }

  public void add(List<? extends PublicKey> committee, byte[] message, byte[] signature)
      throws InvalidKeyException, SignatureException {
    byte[] ownMessage = message.clone();
    byte[] ownSignature = signature.clone();
    KeyType itsType = null;
    Optional<PublicValue> key = Optional.empty();
    if (!committee.isEmpty()) {
      Signers signers = Signers.of(committee);
      itsType = signers.type();
      itsType.bls().requireSignatureLength("signature", ownSignature);
      key = signers.values().size() == 1 ? Optional.of(signers.values().get(0)) : signers.sum();
    }
    List<Item> item =
        key.map(sum -> List.of(new Item(sum, ownMessage, ownSignature))).orElse(List.of());
    include(new Contents(itsType, List.of(), item, 1, key.isEmpty())).ifPresent(Supplier::get);
  }

  public void addAll(GrowingBatch other) throws InvalidKeyException {
    if (verifier.mode() != other.verifier.mode()
        || !Arrays.equals(verifier.tag(), other.verifier.tag())) {
      throw new IllegalArgumentException("the batches are of different schemes or tags");
    }
    include(other.contents()).ifPresent(Supplier::get);
  }

  public void catchUp() {
    close().ifPresent(Supplier::get);
  }

  public synchronized int size() {
    return size;
  }

  public boolean verify() {
    Contents all;
    synchronized (this) {
      close();
      all = contents();
    }
    return all.type != null
        && !all.hasKeyless
        && BlsBatch.areValid(all.type.bls(), verifier.workers().map(all.parts, Supplier::get));
  }

  private synchronized Contents contents() {
    return new Contents(type, List.copyOf(parts), List.copyOf(waiting), size, hasKeyless);
  }

  /** Returns any part that is now due. */
  private synchronized Optional<Supplier<BlsBatch.Ready>> include(Contents more)
      throws InvalidKeyException {
    if (type != null && more.type != null && !type.equals(more.type)) {
      throw new InvalidKeyException(
          "the keys are mixed: the batch has " + type + ", not " + more.type);
    }
    size = Math.addExact(size, more.size);
    type = type == null ? more.type : type;
    hasKeyless |= more.hasKeyless;
    parts.addAll(more.parts);
    waiting.addAll(more.waiting);
    return waiting.size() < WORKED_TOGETHER ? Optional.empty() : close();
  }

  /** Makes a part of the items that wait. */
  private synchronized Optional<Supplier<BlsBatch.Ready>> close() {
    if (waiting.isEmpty()) {
      return Optional.empty();
    }
    KeyType known = Objects.requireNonNull(type);
    List<Item> items = List.copyOf(waiting);
    Supplier<BlsBatch.Ready> part =
        new Lazy<>(
            () ->
                new BlsBatch(
                        verifier.suite(known),
                        Lists.map(items, Item::key),
                        Lists.map(items, Item::message),
                        places ->
                            known
                                .bls()
                                .signatureGroup()
                                .decodeEach(Lists.map(places, i -> items.get(i).signature)),
                        Workers.NONE)
                    .ready());
    parts.add(part);
    waiting.clear();
    return Optional.of(part);
  }
}
