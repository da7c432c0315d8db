package io.conic;

import io.conic.internal.arithmetic.Checked;
import io.conic.internal.arithmetic.Lists;
import io.conic.internal.curve.CurveGroup;
import io.conic.internal.curve.Point;
import io.conic.internal.scheme.BlsBatch;
import io.conic.internal.scheme.BlsScheme;
import io.conic.internal.scheme.PointAccess;
import io.conic.pairing.CurvePoint;
import java.security.InvalidKeyException;
import java.security.PublicKey;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Checks the arguments of a batch call. Empty lists make no batch. */
final class Batches {
  private Batches() {}

  static Optional<BlsBatch> ofBytes(
      Bls bls, List<? extends PublicKey> keys, List<byte[]> messages, List<byte[]> signatures)
      throws InvalidKeyException, SignatureException {
    if (areEmpty(keys, messages, signatures)) {
      return Optional.empty();
    }
    Signers signers = Signers.of(keys);
    BlsScheme scheme = signers.type().bls();
    List<byte[]> all = List.copyOf(signatures);
    for (int i = 0; i < all.size(); i++) {
      scheme.requireSignatureLength("signature " + i, all.get(i));
    }
    return batch(
        bls,
        signers,
        messages,
        places -> scheme.signatureGroup().decodeEach(Lists.map(places, all::get)));
  }

  static Optional<BlsBatch> ofPoints(
      Bls bls,
      List<? extends PublicKey> keys,
      List<byte[]> messages,
      List<? extends CurvePoint<?>> signatures)
      throws InvalidKeyException, SignatureException {
    if (areEmpty(keys, messages, signatures)) {
      return Optional.empty();
    }
    Signers signers = Signers.of(keys);
    CurveGroup group = signers.type().bls().signatureGroup();
    List<Checked<Point>> all = new ArrayList<>();
    for (CurvePoint<?> signature : List.copyOf(signatures)) {
      all.add(
          Checked.of(
              PointAccess.read(signature, group)
                  .orElseThrow(
                      () ->
                          new SignatureException(
                              "signature "
                                  + all.size()
                                  + " is a "
                                  + signature
                                  + ", not of "
                                  + group.name()))));
    }
    return batch(bls, signers, messages, places -> Lists.map(places, all::get));
  }

  private static boolean areEmpty(List<?> keys, List<?> messages, List<?> signatures) {
    Signers.requireOneEach(keys, messages, "messages");
    Signers.requireOneEach(keys, signatures, "signatures");
    return keys.isEmpty();
  }

  private static Optional<BlsBatch> batch(
      Bls bls,
      Signers signers,
      List<byte[]> messages,
      Function<List<Integer>, List<Checked<Point>>> signatures) {
    return Optional.of(
        new BlsBatch(
            bls.suite(signers.type()),
            signers.values(),
            List.copyOf(messages),
            signatures,
            bls.workers));
  }
}
