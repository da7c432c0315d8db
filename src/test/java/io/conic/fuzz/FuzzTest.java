package io.conic.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.testing.Thorough;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Thorough
class FuzzTest {
  @Test
  void aShortSeededRunFindsNothing(@TempDir Path folder) throws Exception {
    assertTrue(
        Fuzzer.run(List.of(Target.values()), folder, "-seed=1", "-runs=1000")
            .contains("Done 1000 runs"));
  }
}
