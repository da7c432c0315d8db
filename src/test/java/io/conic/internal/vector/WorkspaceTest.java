package io.conic.internal.vector;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.testing.Backends;
import io.conic.testing.Samples;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class WorkspaceTest {
  private final Samples samples = new Samples();

  @Test
  void nothingOfASecretStaysInScratchMemory() {
    BilinearGroup groups = Backends.of("Ed6-201", 2);
    Curve curve = groups.curve();
    curve.g2().layout(1).load(curve.g2().generator());
    assertFalse(isBlank(), "the test must see the memory that is used");
    Point secret = samples.point(curve.g1(), curve.scalars());
    assertTrue(isBlank(), "after a multiplication");
    groups.pair().apply(secret, curve.g2().generator());
    assertTrue(isBlank(), "after a pairing");
  }

  private static boolean isBlank() {
    return Arrays.stream(Workspace.upTo(0)).allMatch(residue -> residue == 0);
  }
}
