package io.conic.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.conic.Bls;
import io.conic.Meeting;
import io.conic.internal.support.Lists;
import io.conic.testing.Calls;
import io.conic.testing.Identities;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One party with two genuine offers. The identities are BLS keys, so no other bytes may pass. */
final class Offers {
  private static final List<Meeting.Party> PARTIES = assertDoesNotThrow(Offers::meet);

  private Offers() {}

  private static List<Meeting.Party> meet() throws GeneralSecurityException {
    List<KeyPair> identities = new ArrayList<>();
    for (String name : List.of("Ed6-201", "BN254", "BN254-MinSig")) {
      identities.add(Bls.keyPairFromSeed(name, new byte[32]));
    }
    return Identities.join("Ed6-201", "fuzz", identities);
  }

  /** They come from another process, so they are signed but have other ephemeral keys. */
  static List<byte[]> seeds() {
    return Lists.map(PARTIES, Meeting.Party::offer);
  }

  /** An offer that passes must be one that its sender would sign. */
  static Meeting.Exchange check(byte[] offer) throws GeneralSecurityException {
    Meeting.Exchange exchange = PARTIES.get(0).check(offer, PARTIES.get(2).offer());
    byte[] body =
        org.bouncycastle.util.Arrays.concatenate(
            Arrays.copyOf(PARTIES.get(1).offer(), 14 + 64 + 1), Calls.raw(exchange.peer()));
    byte[] signature =
        Calls.sign("BLS", Bls.keyPairFromSeed("BN254", new byte[32]).getPrivate(), body);
    assertArrayEquals(org.bouncycastle.util.Arrays.concatenate(body, signature), offer);
    return exchange;
  }
}
