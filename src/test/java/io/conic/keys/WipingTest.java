package io.conic.keys;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.conic.KeyReader;
import io.conic.interfaces.ConicPrivateKey;
import io.conic.internal.key.KeyAlgorithm;
import io.conic.internal.math.arithmetic.Limbs;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.Samples;
import java.io.FileInputStream;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts the copies of a secret in a heap that no collector has touched. */
@Tag("slow")
class WipingTest {
  @ParameterizedTest
  @CsvSource({"factory, 1", "reader, 0"})
  void onlyTheCallersOwnSpecKeepsTheScalar(String way, int copies, @TempDir Path folder)
      throws Exception {
    PrivateKey key = new Samples().keys("BLS", "BLS12-381").getPrivate();
    Path der = Files.write(folder.resolve("key.der"), key.getEncoded());
    Path dump = folder.resolve("heap.hprof");
    Command.java(
            List.of("-XX:+UnlockExperimentalVMOptions", "-XX:+UseEpsilonGC", "-Xmx256m", "-Xint"),
            WipingTest.class,
            way,
            der.toString(),
            dump.toString())
        .success();
    String heap = Files.readString(dump, ISO_8859_1);

    byte[] raw = Calls.raw(key);
    assertEquals(copies, count(heap, raw), "as bytes");
    assertEquals(0, count(heap, org.bouncycastle.util.Arrays.reverse(raw)), "reversed");
    assertEquals(
        0, count(heap, KeyAlgorithm.BLS.defaultType().scheme().scalars().decode(raw)), "as stored");
    for (int width = Byte.SIZE; width <= 60; width++) {
      assertEquals(
          0,
          count(
              heap,
              Arrays.copyOf(Limbs.fromBytes(raw, 0, 32, 256 / width + 1, width), 128 / width + 1)),
          "in limbs of " + width);
    }
  }

  private static int count(String heap, long[] limbs) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * limbs.length);
    bytes.asLongBuffer().put(limbs);
    return count(heap, bytes.array());
  }

  private static int count(String heap, byte[] bytes) {
    String pattern = new String(bytes, ISO_8859_1);
    int count = 0;
    for (int at = heap.indexOf(pattern); at >= 0; at = heap.indexOf(pattern, at + 1)) {
      count++;
    }
    return count;
  }

  public static void main(String[] arguments) throws Exception {
    byte[] der = new byte[(int) Files.size(Path.of(arguments[1]))];
    try (InputStream in = new FileInputStream(arguments[1])) {
      assertEquals(der.length, in.read(der));
    }
    ConicPrivateKey key =
        arguments[0].equals("reader")
            ? KeyReader.any().readPrivate(der)
            : (ConicPrivateKey)
                KeyFactory.getInstance("BLS", Samples.CONIC)
                    .generatePrivate(new PKCS8EncodedKeySpec(der));
    Arrays.fill(der, (byte) 0);
    Calls.sign("BLS", key, new byte[1]);
    Arrays.fill(key.getEncoded(), (byte) 0);
    key.destroy();
    ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
        .dumpHeap(arguments[2], false);
  }
}
