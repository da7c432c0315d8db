package io.conic.benchmarks;

import io.conic.Bls;
import io.conic.Joux;
import io.conic.Meeting;
import io.conic.SignatureBatch;
import io.conic.interfaces.ConicPublicKey;
import io.conic.pairing.G1Point;
import io.conic.pairing.G2Point;
import io.conic.pairing.PairingCurve;
import io.conic.spec.RawPublicKeySpec;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.NamedParameterSpec;
import java.util.List;
import java.util.stream.Stream;
import javax.crypto.KeyAgreement;

/** Conic's side: through JCA and the public API wherever they reach. */
record ConicTasks(Inputs in) {
  Task of(Work work) throws GeneralSecurityException {
    if (Suite.BBS.contains(work)) {
      return new BbsTasks(in).of(work);
    }
    return switch (work) {
      case PAIRING, PAIRING_ALL_WARM, PAIRING_TWO_LANES -> pairing();
      case KEY_GENERATION -> keyGeneration();
      case KEY_IMPORT -> keyImport();
      case AGREEMENT -> i -> agree(i, key(in.next(i)), key(in.next(in.next(i))));
      case AGREEMENT_FROM_BYTES -> agreementFromBytes();
      case EXCHANGE -> exchange();
      case MEETING -> meeting();
      case SIGN -> in::sign;
      case VERIFY, VERIFY_BESIDE_BBS -> verify();
      case FAST_AGGREGATE, AGGREGATE, AGGREGATE_1000, AGGREGATE_10000 -> aggregate(work);
      case CLIENT -> new ClientTasks(in).ours();
      case BATCH, BATCH_1000, BATCH_10000, BATCH_ONE_THREAD, BATCH_GROWING -> batch(work);
      default ->
          work.compareTo(Work.DECODE_G1) >= 0 && work.compareTo(Work.SCRYPT) <= 0
              ? new ListTasks(in).of(work)
              : new EngineTasks(in).of(work);
    };
  }

  private PublicKey key(int i) {
    return in.pairs().get(i).getPublic();
  }

  /** Decoded points, as the peers have, but on an Edwards curve a projective base. */
  private Task pairing() {
    PairingCurve curve = PairingCurve.named(in.curve());
    boolean projective = Suite.EDWARDS.contains(in.curve());
    List<G1Point> ps =
        in.g1().stream().map(curve.g1()::decode).map(p -> projective ? p.add(p) : p).toList();
    List<G2Point> qs = in.g2().stream().map(curve.g2()::decode).toList();
    return i -> curve.pair(ps.get(i), qs.get(in.next(i)));
  }

  private Task keyGeneration() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("BLS", Inputs.CONIC);
    generator.initialize(new NamedParameterSpec(in.curve()));
    return i -> ((ConicPublicKey) generator.generateKeyPair().getPublic()).getRaw();
  }

  private Task keyImport() throws GeneralSecurityException {
    KeyFactory factory = KeyFactory.getInstance(key(0).getAlgorithm(), Inputs.CONIC);
    List<byte[]> raw = in.rawKeys();
    return i -> factory.generatePublic(new RawPublicKeySpec(in.curve(), raw.get(i)));
  }

  private byte[] agree(int i, Object peer, Object otherPeer) throws GeneralSecurityException {
    KeyAgreement agreement = KeyAgreement.getInstance("Joux", Inputs.CONIC);
    agreement.init(in.pairs().get(i).getPrivate());
    agreement.doPhase((Key) peer, false);
    agreement.doPhase((Key) otherPeer, true);
    return agreement.generateSecret();
  }

  private Task agreementFromBytes() throws GeneralSecurityException {
    Task peer = keyImport();
    return i -> agree(i, peer.run(in.next(i)), peer.run(in.next(in.next(i))));
  }

  private Task exchange() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("Joux", Inputs.CONIC);
    generator.initialize(new NamedParameterSpec(in.curve()));
    Task peer = keyImport();
    return i ->
        Joux.agree(
            generator.generateKeyPair().getPrivate(),
            (PublicKey) peer.run(i),
            (PublicKey) peer.run(in.next(i)),
            "AES");
  }

  /** All that one party does, from the three identities to the key. */
  private Task meeting() throws GeneralSecurityException {
    List<KeyPair> all =
        Stream.generate(KeyPairGenerator.getInstance("Ed25519")::generateKeyPair).limit(3).toList();
    Task join =
        i ->
            Meeting.of(
                    in.curve(),
                    in.messages().get(0),
                    all.get(0).getPublic(),
                    all.get(1).getPublic(),
                    all.get(2).getPublic())
                .join(all.get(i));
    byte[] peer = ((Meeting.Party) join.run(1)).offer();
    byte[] otherPeer = ((Meeting.Party) join.run(2)).offer();
    return i -> ((Meeting.Party) join.run(0)).agree(peer, otherPeer, "AES");
  }

  private Task verify() throws GeneralSecurityException {
    List<byte[]> signatures = in.signatures();
    return i -> {
      Signature verifier = Signature.getInstance("BLS-POP", Inputs.CONIC);
      verifier.initVerify(key(i));
      verifier.update(in.messages().get(i));
      return Task.valid(verifier.verify(signatures.get(i)));
    };
  }

  private Task aggregate(Work work) throws GeneralSecurityException {
    List<PublicKey> keys = in.keys();
    byte[] sum = in.aggregate();
    return work == Work.FAST_AGGREGATE
        ? i ->
            Task.valid(Bls.proofOfPossession().fastAggregateVerify(keys, in.messages().get(0), sum))
        : i -> Task.valid(Bls.proofOfPossession().aggregateVerify(keys, in.messages(), sum));
  }

  private Task batch(Work work) throws GeneralSecurityException {
    List<PublicKey> keys = in.keys();
    List<byte[]> signatures = in.signatures();
    if (work == Work.BATCH_GROWING) {
      return growingBatch(keys, signatures);
    }
    return i -> Task.valid(Bls.proofOfPossession().batchVerify(keys, in.messages(), signatures));
  }

  private Task growingBatch(List<PublicKey> keys, List<byte[]> signatures) {
    return i -> {
      SignatureBatch batch = Bls.proofOfPossession().newBatch();
      for (int j = 0; j < keys.size(); j++) {
        batch.add(keys.get(j), in.messages().get(j), signatures.get(j));
      }
      return Task.valid(batch.verify());
    };
  }
}
