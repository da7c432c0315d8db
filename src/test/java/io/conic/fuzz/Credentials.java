package io.conic.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.Bbs;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One BBS signature, and what its decoders may accept. */
final class Credentials {
  private static final Bbs BBS = Bbs.sha256();
  private static final byte[] NONE = {};
  private static final KeyPair ISSUER = BBS.keyPairFromSeed(new byte[32], NONE);
  private static final List<byte[]> MESSAGES = List.of(NONE, new byte[] {1});

  /** The valid proofs seen, by their first bytes. Seeds come from other processes. */
  private static final Map<Long, byte[]> PROOFS = new HashMap<>();

  private Credentials() {}

  static List<byte[]> seeds() throws GeneralSecurityException {
    return List.of(
        signature(), BBS.prove(ISSUER.getPublic(), NONE, MESSAGES, signature(), NONE, Set.of(0)));
  }

  static boolean asSignature(byte[] input) throws GeneralSecurityException {
    boolean valid = BBS.verify(ISSUER.getPublic(), NONE, MESSAGES, input);
    assertEquals(Arrays.equals(signature(), input), valid);
    return valid;
  }

  /** No mutation of a valid proof may be valid too. */
  static boolean asProof(byte[] input) throws GeneralSecurityException {
    boolean valid = BBS.verifyProof(ISSUER.getPublic(), NONE, Map.of(0, NONE), NONE, input);
    if (valid) {
      assertArrayEquals(
          PROOFS.computeIfAbsent(ByteBuffer.wrap(input).getLong(), start -> input.clone()), input);
    }
    return valid;
  }

  private static byte[] signature() throws GeneralSecurityException {
    return BBS.sign(ISSUER.getPrivate(), NONE, MESSAGES);
  }
}
