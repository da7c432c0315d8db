package io.conic.internal.facade;

import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.key.KeyType;
import io.conic.internal.key.PublicKeyImpl;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Workers;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One or more BLS public keys of one type. */
public record Signers(KeyType type, List<PublicValue> values) {
  public static Signers of(List<? extends PublicKey> keys) throws InvalidKeyException {
    PublicKeyImpl first = KeyAlgorithm.BLS.require(PublicKeyImpl.from(keys.get(0)));
    KeyType type = first.type();
    List<PublicValue> values = new ArrayList<>(keys.size());
    values.add(first.value());
    for (PublicKey key : keys.subList(1, keys.size())) {
      PublicKeyImpl own = PublicKeyImpl.from(key);
      if (!own.type().equals(type)) {
        throw new InvalidKeyException(
            "the keys are mixed: key "
                + values.size()
                + " is "
                + own.type()
                + ", and key 0 "
                + type);
      }
      values.add(own.value());
    }
    return new Signers(type, values);
  }

  public static PublicKeyImpl aggregateKeys(List<? extends PublicKey> keys)
      throws InvalidKeyException {
    if (keys.isEmpty()) {
      throw new IllegalArgumentException("the list of keys is empty");
    }
    Signers signers = of(keys);
    return new PublicKeyImpl(
        signers.type,
        signers
            .sum()
            .orElseThrow(() -> new InvalidKeyException("the keys add up to the identity")));
  }

  /** Empty if the sum is the identity. */
  public Optional<PublicValue> sum() {
    return values.size() == 1 ? Optional.of(values.get(0)) : type.bls().aggregateKeys(values);
  }

  public static byte[] aggregate(String parameterName, List<byte[]> signatures, Workers workers)
      throws SignatureException {
    if (signatures.isEmpty()) {
      throw new IllegalArgumentException("the list of signatures is empty");
    }
    return KeyAlgorithm.BLS.named(parameterName).bls().aggregate(List.copyOf(signatures), workers);
  }
}
