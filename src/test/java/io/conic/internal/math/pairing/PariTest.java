package io.conic.internal.math.pairing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.field.Field;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Samples;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PariTest {
  /** F_p^12 = F_p[w] with u = w^6 - 1. The twist's (x, y) is (x/w^2, y/w^3) on the curve. */
  private static final String SCRIPT =
      """
      z = -0xd201000000010000; n = z^4 - z^2 + 1; p = (z - 1)^2 * n / 3 + z;
      w = ffgen(Mod(1, p) * ('w^12 - 2 * 'w^6 + 2), 'w); u = w^6 - 1;
      E = ellinit([0, 4] * w^0);
      P = [%s, %s] * w^0; Q = [(%s + %s * u) / w^2, (%s + %s * u) / w^3];
      c = Vecrev((elltatepairing(E, P, Q, n)^((p^12 - 1) / n)).pol, 12);
      foreach([1, 3, 5, 2, 4, 6], i, printf("%%096x%%096x", (c[i] + c[i + 6]) %% p, c[i + 6]));
      quit
      """;

  @Test
  void tateOnBls12IsParisForBothKindsOfBasePoint(@TempDir Path folder) throws Exception {
    String gp = Prerequisites.program("gp");
    BilinearGroup groups = NamedCurve.of("BLS12-381").groups();
    Curve curve = groups.curve();
    Samples samples = new Samples();
    Point projective = samples.point(curve.g1(), curve.scalars());
    Point affine = curve.g1().toAffine(projective);
    Point q = samples.point(curve.g2(), curve.scalars());
    List<BigInteger> coordinates = new ArrayList<>(coordinates(curve.g1(), affine));
    coordinates.addAll(coordinates(curve.g2(), curve.g2().toAffine(q)));
    Files.writeString(folder.resolve("tate.gp"), SCRIPT.formatted(coordinates.toArray()));

    String expected =
        Command.run(folder, gp, "-q", "-f", "-s", "256M", "tate.gp").success().strip();

    assertTrue(affine.affine && !projective.affine);
    for (Point base : List.of(affine, projective)) {
      assertEquals(
          expected,
          HexFormat.of().formatHex(curve.gt().encode(groups.tate().get().apply(base, q))));
    }
  }

  private static List<BigInteger> coordinates(CurveGroup group, Point point) {
    Field field = group.field();
    return Stream.of(point.x, point.y)
        .flatMap(
            value -> IntStream.range(0, field.degree()).mapToObj(i -> field.coefficient(value, i)))
        .map(c -> new BigInteger(1, field.prime().encode(c)))
        .toList();
  }
}
