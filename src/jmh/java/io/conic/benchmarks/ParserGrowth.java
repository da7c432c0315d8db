package io.conic.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.conic.Bls;
import io.conic.Commitments;
import io.conic.KeyReader;
import io.conic.ethereum.Kzg;
import io.conic.pairing.PairingCurve;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Gives every public parser each hostile shape at two sizes, ten times apart. */
public final class ParserGrowth {
  private static final int LARGE = 1_000_000;
  private static final int ROUNDS = 3;

  /** Below this, a refusal came before any work, and its ratio is noise. */
  private static final double LEAST_MILLISECONDS = 0.2;

  private interface Parser {
    Object parse(byte[] input) throws GeneralSecurityException, IOException;
  }

  private ParserGrowth() {}

  /** Prints a table. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    System.out.println(
        "| Parser | Slowest input of 1 MB, ms | Most growth for ten times the input | Its shape |");
    System.out.println("|---|--:|--:|---|");
    parsers()
        .forEach((name, parser) -> System.out.println("| " + name + " | " + row(parser) + " |"));
  }

  private static Map<String, Parser> parsers() throws GeneralSecurityException {
    KeyReader reader = KeyReader.of("BLS", Suite.BLS12);
    KeyFactory factory = KeyFactory.getInstance("BLS", Inputs.CONIC);
    PairingCurve curve = PairingCurve.named(Suite.BLS12);
    Map<String, Parser> parsers = new LinkedHashMap<>();
    parsers.put("`readPublic`", reader::readPublic);
    parsers.put("`readPrivate`", input -> reader.readPrivate(input, new char[] {'p'}));
    parsers.put(
        "`readPrivate`, any curve, from a string",
        input -> KeyReader.any().readPrivate(new String(input, UTF_8)));
    parsers.put(
        "`KeyFactory`, X.509", input -> factory.generatePublic(new X509EncodedKeySpec(input)));
    parsers.put(
        "`KeyFactory`, PKCS#8", input -> factory.generatePrivate(new PKCS8EncodedKeySpec(input)));
    parsers.put(
        "`Commitments.decode`, of a hundredth of each input",
        input ->
            Commitments.decode(Suite.BLS12, Arrays.copyOf(input, input.length / 48 / 100 * 48)));
    parsers.put("`decode` of a point", curve.g2()::decode);
    parsers.put("`decode` in GT", curve.gt()::decode);
    parsers.put("`Kzg.load`", input -> Kzg.load(new ByteArrayInputStream(input)));
    parsers.put("`decodeScalar`", curve::decodeScalar);
    parsers.put("`Bls.aggregate`", input -> Bls.aggregate(Suite.BLS12, List.of(input)));
    parsers.put(
        "A derivation path",
        input -> Bls.deriveKeyPair(new byte[32], "m/" + new String(input, UTF_8)));
    return parsers;
  }

  private static String row(Parser parser) {
    double slowest = 0;
    double mostGrowth = Double.NaN;
    String worst = "";
    for (Map.Entry<String, IntFunction<byte[]>> shape : HostileShapes.all().entrySet()) {
      double large = time(parser, shape.getValue().apply(LARGE));
      double growth = large / time(parser, shape.getValue().apply(LARGE / 10));
      slowest = Math.max(slowest, large);
      if (large > LEAST_MILLISECONDS && (worst.isEmpty() || growth > mostGrowth)) {
        mostGrowth = growth;
        worst = shape.getKey();
      }
    }
    return Tables.number(slowest) + " | " + Tables.number(mostGrowth) + " | " + worst;
  }

  private static double time(Parser parser, byte[] input) {
    long best = Long.MAX_VALUE;
    for (int i = 0; i < ROUNDS; i++) {
      long start = System.nanoTime();
      isAccepted(parser, input);
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e6;
  }

  private static boolean isAccepted(Parser parser, byte[] input) {
    try {
      parser.parse(input);
      return true;
    } catch (GeneralSecurityException | IOException | IllegalArgumentException refusal) {
      return false;
    }
  }
}
