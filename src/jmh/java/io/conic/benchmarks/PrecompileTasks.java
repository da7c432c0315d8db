package io.conic.benchmarks;

import io.conic.ethereum.BlstPrecompiles;
import io.conic.ethereum.Precompile;
import java.util.List;
import java.util.stream.Stream;
import supranational.blst.P1;
import supranational.blst.P2;

/** The precompiles from bytes to bytes, for Conic and for blst. */
final class PrecompileTasks {
  private PrecompileTasks() {}

  static Task of(Job job) {
    String name = job.work().name();
    boolean isList = name.matches(".*_\\d+");
    int items = isList ? Integer.parseInt(name.substring(name.lastIndexOf('_') + 1)) : 1;
    Precompile call =
        name.startsWith("CHECK")
            ? Precompile.valueOf(job.curve().equals(Suite.BN254) ? "BN_PAIRING" : "PAIRING")
            : Precompile.valueOf(name.replaceAll("_\\d+$", ""));
    List<byte[]> inputs =
        Stream.generate(() -> call.input(Inputs.RANDOM, items)).limit(job.work().size).toList();
    if (job.library() != Library.BLST) {
      return i -> call.call(inputs.get(i));
    }
    return switch (call) {
      case MAP_TO_G1 -> i -> new P1().encode_to(inputs.get(i), "T").serialize();
      case MAP_TO_G2 -> i -> new P2().encode_to(inputs.get(i), "T").serialize();
      default -> i -> BlstPrecompiles.call(call, inputs.get(i));
    };
  }
}
