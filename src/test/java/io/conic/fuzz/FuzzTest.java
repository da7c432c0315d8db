package io.conic.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class FuzzTest {
  @ParameterizedTest
  @EnumSource
  void aShortSeededRunFindsNothing(Target target, @TempDir Path folder) throws Exception {
    assertTrue(Fuzzer.run(target, folder, "-seed=1", "-runs=500").startsWith("Done 500 runs"));
  }
}
