package io.conic.platforms;

import io.conic.Bbs;
import io.conic.Bls;
import io.conic.ConicProvider;
import io.conic.KeyReader;
import io.conic.KeyWriter;
import io.conic.SignatureBatch;
import io.conic.Threshold;
import io.conic.ethereum.Bls12Precompiles;
import io.conic.ethereum.Bn254Precompiles;
import io.conic.ethereum.KzgVerifier;
import io.conic.pairing.PairingCurve;
import io.conic.spec.BlsParameterSpec;
import io.conic.testing.Calls;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Provider;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import javax.crypto.KeyAgreement;

/** Uses each scheme once with nothing but Conic, and returns what came out. Its keys are fixed. */
public final class EveryScheme implements Callable<String> {
  private static final byte[] MESSAGE = {1, 2, 3};
  private final Provider conic = new ConicProvider();
  private final StringBuilder results = new StringBuilder();

  /** A generator's bytes, for the same keys on every run. */
  private static final class Counting extends SecureRandom {
    private byte next;

    @Override
    public void nextBytes(byte[] bytes) {
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = next += 7;
      }
    }
  }

  private final SecureRandom counting = new Counting();

  @Override
  public String call() throws Exception {
    for (String curve : PairingCurve.names()) {
      note(keys("BLS", curve).getPublic().getEncoded());
      note(keys("Joux", curve).getPublic().getEncoded());
    }
    joux();
    KeyPair signer = keys("BLS", "BLS12-381");
    bls(signer);
    formats(signer);
    bbs();
    ethereum();
    return results.toString();
  }

  private KeyPair keys(String algorithm, String curve) throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm, conic);
    generator.initialize(
        algorithm.equals("BLS") ? new BlsParameterSpec(curve) : new ECGenParameterSpec(curve),
        counting);
    return generator.generateKeyPair();
  }

  private void joux() throws Exception {
    KeyAgreement agreement = KeyAgreement.getInstance("Joux", conic);
    agreement.init(keys("Joux", "Ed6-201").getPrivate());
    agreement.doPhase(keys("Joux", "Ed6-201").getPublic(), false);
    agreement.doPhase(keys("Joux", "Ed6-201").getPublic(), true);
    note(agreement.generateSecret("AES[128]").getEncoded());
  }

  private void bls(KeyPair pair) throws Exception {
    Signature signer = Signature.getInstance("BLS-POP", conic);
    signer.initSign(pair.getPrivate());
    signer.update(MESSAGE);
    byte[] signature = signer.sign();
    note(signature);
    SignatureBatch batch = Bls.proofOfPossession().newBatch();
    batch.add(pair.getPublic(), MESSAGE, signature);
    batch.add(pair.getPublic(), signature, signature);
    require(batch.findInvalid().equals(List.of(1)));
    Threshold.Dealing dealing = Threshold.split(pair.getPrivate(), 2, 3);
    require(dealing.commitments().verifyShare(dealing.shares().get(0)));
  }

  private void formats(KeyPair pair) throws Exception {
    PublicKey key = pair.getPublic();
    for (String text :
        List.of(KeyWriter.toPem(key), KeyWriter.toJwk(key), KeyWriter.toMultikey(key))) {
      require(
          KeyReader.any()
              .readPublic("\"" + text.replace("\"", "\\\"").replace("\n", "\\n") + "\"")
              .equals(key));
    }
    note(
        Calls.serialise(
            List.of(key, pair.getPrivate(), PairingCurve.named("BN254").g2().generator())
                .toArray()));
  }

  private void bbs() throws Exception {
    KeyPair issuer = keys("BBS", "BLS12-381");
    for (Bbs bbs : List.of(Bbs.sha256(), Bbs.shake256())) {
      byte[] signature = bbs.sign(issuer.getPrivate(), MESSAGE, List.of(MESSAGE));
      note(signature);
      byte[] proof =
          bbs.prove(issuer.getPublic(), MESSAGE, List.of(MESSAGE), signature, MESSAGE, Set.of());
      require(bbs.verifyProof(issuer.getPublic(), MESSAGE, Map.of(), MESSAGE, proof));
    }
  }

  /** A blob of zeros commits to the identity, which is also its proof. */
  private void ethereum() {
    note(Bls12Precompiles.mapToG2(new byte[128]));
    note(Bn254Precompiles.pairingCheck(new byte[192]));
    byte[] identity = PairingCurve.named("BLS12-381").g1().identity().encode();
    require(
        KzgVerifier.mainnet()
            .verifyBlobKzgProof(new byte[KzgVerifier.BYTES_PER_BLOB], identity, identity));
  }

  private void note(byte[] bytes) {
    results.append(Base64.getEncoder().encodeToString(bytes)).append('\n');
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalStateException("a verification failed");
    }
  }
}
