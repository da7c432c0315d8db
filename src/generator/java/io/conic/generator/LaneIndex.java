package io.conic.generator;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Writes the vector kernels of the curves given, and the one class through which they are found.
 */
final class LaneIndex {
  private static final List<Integer> LANES = List.of(4, 8);

  private LaneIndex() {}

  static void write(Path root, Map<String, BigInteger> primes) throws IOException {
    Source index = LaneWriter.file().line("import java.util.Optional;");
    index.line("final class GeneratedKernels implements LaneKernels.Catalogue {");
    index.line("@Override public int lanesInHardware() {");
    index.line("return DoubleVector.SPECIES_PREFERRED.length();").end();
    index.line("@Override public Optional<LaneKernels> kernels(String curve, int lanes) {");
    index.line("switch (curve + '/' + lanes) {");
    for (Map.Entry<String, BigInteger> curve : primes.entrySet()) {
      LaneRadix radix = LaneRadix.of(curve.getValue());
      LaneBounds bounds = new LaneBounds(radix);
      for (int lanes : LANES) {
        String name = CurveWriter.prefix(curve.getKey()) + "Lanes" + lanes;
        new LaneWriter(radix, lanes).write(name, bounds).save(root, name);
        index.line("case \"%s/%d\": return Optional.of(new %s());", curve.getKey(), lanes, name);
      }
    }
    index.line("default: return Optional.empty();").end().end().end();
    index.save(root, "GeneratedKernels");
  }
}
