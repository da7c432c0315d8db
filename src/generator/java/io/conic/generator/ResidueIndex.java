package io.conic.generator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes the vector kernels of every curve, and the one class through which they are found. */
final class ResidueIndex {
  private static final List<Integer> LANES = List.of(2, 4, 8);

  private ResidueIndex() {}

  static void write(Path root, Map<String, ResidueBases> curves) throws IOException {
    Source index = KernelText.file();
    index.line("final class GeneratedKernels implements Kernels.Catalogue {");
    index.line("@Override public int lanesInHardware() {");
    index.line("return DoubleVector.SPECIES_PREFERRED.length();").end();
    index.line("@Override public Kernels kernels(String curve, int lanes) {");
    index.line("switch (curve + '/' + lanes) {");
    for (Map.Entry<String, ResidueBases> curve : curves.entrySet()) {
      ResidueBounds bounds = new ResidueBounds(curve.getValue());
      for (int lanes : LANES) {
        String name = CurveWriter.prefix(curve.getKey()) + "Lanes" + lanes;
        new ResidueWriter(curve.getValue(), lanes).write(name, bounds).save(root, name);
        index.line("case \"%s/%d\": return new %s();", curve.getKey(), lanes, name);
      }
    }
    index.line("default: throw new IllegalArgumentException(curve);").end().end().end();
    index.save(root, "GeneratedKernels");
  }
}
