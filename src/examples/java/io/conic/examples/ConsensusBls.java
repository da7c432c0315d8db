package io.conic.examples;

import io.conic.Bls;
import io.conic.SignatureBatch;
import io.conic.pairing.G1Point;
import io.conic.pairing.G2Point;
import io.conic.pairing.InvalidPointException;
import io.conic.pairing.PairingCurve;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.List;
import java.util.Optional;

/**
 * A consensus client's BLS: it decodes each key and signature once, and verifies them in batches.
 */
public final class ConsensusBls {
  private static final PairingCurve CURVE = PairingCurve.named("BLS12-381");
  private static final Bls.ProofOfPossession SCHEME = Bls.proofOfPossession();

  /** An aggregate whose signers have all proved possession of their keys, by their deposits. */
  public record Attestation(List<PublicKey> committee, byte[] signingRoot, G2Point signature) {}

  private ConsensusBls() {}

  /** The specification's KeyValidate. Keep the result, since this check is most of a key's cost. */
  public static Optional<PublicKey> key(byte[] bytes) {
    try {
      G1Point point = CURVE.g1().decode(bytes);
      return point.isIdentity() ? Optional.empty() : Optional.of(CURVE.g1().toKey(point));
    } catch (InvalidPointException invalid) {
      return Optional.empty();
    }
  }

  /**
   * Decodes a signature when it arrives. It returns nothing for a point outside the group, which
   * Teku takes as a signature that never verifies.
   *
   * @throws InvalidPointException if the bytes are no point of the curve
   */
  public static Optional<G2Point> signature(byte[] bytes) {
    try {
      return Optional.of(CURVE.g2().decode(bytes));
    } catch (InvalidPointException e) {
      if (e.getReason() == InvalidPointException.Reason.NOT_IN_GROUP) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** The specification's eth_fast_aggregate_verify, by which a sync committee may be empty. */
  public static boolean verify(Attestation one) throws GeneralSecurityException {
    return one.committee.isEmpty()
        ? one.signature.isIdentity()
        : SCHEME.fastAggregateVerify(one.committee, one.signingRoot, one.signature);
  }

  /** Returns the indices of the invalid attestations. An empty committee's is one. */
  public static List<Integer> invalid(List<Attestation> all) throws GeneralSecurityException {
    SignatureBatch.OfCommittees batch = SCHEME.newBatch();
    for (Attestation one : all) {
      batch.addAggregate(one.committee, one.signingRoot, one.signature);
    }
    return batch.verify() ? List.of() : batch.findInvalid();
  }
}
