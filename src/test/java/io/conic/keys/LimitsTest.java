package io.conic.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conic.Bls;
import io.conic.KeyReader;
import io.conic.testing.Calls;
import io.conic.testing.Command;
import io.conic.testing.Samples;
import io.conic.testing.Thorough;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Large input in a JVM with 64 MB of heap. */
@Tag("slow")
class LimitsTest {
  @Test
  void aGibibyteIsSignedAndVerified() throws Exception {
    assertEquals("true false", Command.java("-Xmx64m", LimitsTest.class, "sign").success().strip());
  }

  @Test
  void hugeAndDeepInputIsRefused(@TempDir Path folder) throws Exception {
    Path huge = folder.resolve("huge.pem");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(100_000_000);
    }
    assertEquals(
        List.of(
            "the input is too large: the limit is 1048576 bytes",
            "the key is too large: 600000 bytes of DER, over the limit of 16384",
            "the key is too large: 600000 bytes of DER, over the limit of 16384",
            "the DER is nested too deeply: the limit is 16"),
        Command.java("-Xmx64m", LimitsTest.class, "refuse", huge.toString())
            .success()
            .lines()
            .toList());
  }

  @Test
  @Thorough
  void tenThousandItemsAreVerifiedInLittleMemory() throws Exception {
    assertEquals(
        "true true", Command.java("-Xmx16m", LimitsTest.class, "aggregate").success().strip());
  }

  /** SEQUENCEs inside one another, each with a length of four bytes. */
  static byte[] nested(int depth) {
    ByteBuffer der = ByteBuffer.allocate(6 * depth);
    while (der.hasRemaining()) {
      der.put((byte) 0x30).put((byte) 0x84).putInt(der.remaining() - 4);
    }
    return der.array();
  }

  public static void main(String[] arguments) throws Exception {
    switch (arguments[0]) {
      case "sign" -> signAGibibyte();
      case "refuse" -> refuse(Path.of(arguments[1]));
      default -> aggregate();
    }
  }

  private static void signAGibibyte() throws GeneralSecurityException {
    KeyPair pair = new Samples().keys("BLS", "BLS12-381");
    Signature signature = Signature.getInstance("BLS-AUG", Samples.CONIC);
    signature.initSign(pair.getPrivate());
    byte[] signed = withMebibytes(signature, 1024).sign();
    signature.initVerify(pair.getPublic());
    System.out.println(
        withMebibytes(signature, 1024).verify(signed)
            + " "
            + withMebibytes(signature, 1).verify(signed));
  }

  private static Signature withMebibytes(Signature signature, int count) throws SignatureException {
    byte[] piece = new byte[1 << 20];
    for (int i = 0; i < count; i++) {
      signature.update(piece);
    }
    return signature;
  }

  private static void refuse(Path huge) throws GeneralSecurityException {
    KeyFactory factory = KeyFactory.getInstance("Joux", Samples.CONIC);
    for (Executable call :
        List.<Executable>of(
            () -> KeyReader.any().readPublic(huge),
            () -> KeyReader.any().readPrivate(nested(100_000)),
            () -> factory.generatePublic(new X509EncodedKeySpec(nested(100_000))),
            () -> factory.generatePrivate(new PKCS8EncodedKeySpec(nested(2_500))))) {
      System.out.println(assertThrows(GeneralSecurityException.class, call).getMessage());
    }
  }

  private static void aggregate() throws GeneralSecurityException {
    KeyPair pair = new Samples().keys("BLS", "Ed6-201");
    byte[] message = {1};
    List<byte[]> signatures =
        Collections.nCopies(10_000, Calls.sign("BLS-AUG", pair.getPrivate(), message));
    List<PublicKey> keys = Collections.nCopies(10_000, pair.getPublic());
    List<byte[]> messages = Collections.nCopies(10_000, message);
    System.out.println(
        Bls.augmented().aggregateVerify(keys, messages, Bls.aggregate("Ed6-201", signatures))
            + " "
            + Bls.augmented().batchVerify(keys, messages, signatures));
  }
}
