package io.conic.bls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.Bls;
import io.conic.Joux;
import io.conic.pairing.G1Point;
import io.conic.pairing.GtElement;
import io.conic.pairing.PairingCurve;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.Samples;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs in new JVMs, so that the threads race for each curve's first use. */
@Tag("slow")
class ThreadsTest {
  private static final List<String> CURVES = List.of("Ed6-201", "Ed8-337", "BLS12-381");

  @Test
  void sixteenThreadsGetTheResultsOfOne() throws Exception {
    List<String> alone = Command.java("-ea", ThreadsTest.class, "1").success().lines().toList();
    List<String> together = Command.java("-ea", ThreadsTest.class, "16").success().lines().toList();
    assertEquals(Collections.nCopies(16, alone.get(0)), together);
  }

  public static void main(String[] arguments) throws Exception {
    int threads = Integer.parseInt(arguments[0]);
    CyclicBarrier start = new CyclicBarrier(threads);
    Map<String, Object> shared = new ConcurrentHashMap<>();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Callable<String> work =
          () -> {
            MessageDigest results = MessageDigest.getInstance("SHA-256");
            for (String curve : CURVES) {
              start.await(1, TimeUnit.MINUTES);
              use(curve, shared, results);
            }
            return HexFormat.of().formatHex(results.digest());
          };
      for (Future<String> result : pool.invokeAll(Collections.nCopies(threads, work))) {
        System.out.println(result.get());
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void use(String name, Map<String, Object> shared, MessageDigest results)
      throws GeneralSecurityException {
    byte[] bytes = new byte[32];
    PairingCurve curve = PairingCurve.named(name);
    G1Point p = share(shared, name + " point", curve.g1().hash(bytes, bytes));
    GtElement value = share(shared, name + " value", curve.gt().generator());
    KeyPair signer = share(shared, name + " signer", Bls.keyPairFromSeed(name, bytes));
    Samples samples = new Samples();
    List<KeyPair> parties =
        share(
            shared,
            name + " parties",
            List.of(
                samples.keys("Joux", name),
                samples.keys("Joux", name),
                samples.keys("Joux", name)));
    for (int round = 0; round < 3; round++) {
      byte[] signature = Calls.sign("BLS", signer.getPrivate(), bytes);
      assertTrue(Calls.verify("BLS", signer.getPublic(), bytes, signature));
      results.update(signature);
      results.update(curve.tate(p, curve.g2().generator()).multiply(value).encode());
      results.update(
          Joux.agree(
                  parties.get(0).getPrivate(),
                  parties.get(1).getPublic(),
                  parties.get(2).getPublic(),
                  "AES")
              .getEncoded());
    }
  }

  /** Every thread makes its own value, and all go on with the first that was made. */
  @SuppressWarnings("unchecked")
  private static <T> T share(Map<String, Object> shared, String name, T own) {
    return (T) shared.computeIfAbsent(name, unused -> own);
  }
}
