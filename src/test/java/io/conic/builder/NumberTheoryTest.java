package io.conic.builder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.support.Lists;
import io.conic.testing.Command;
import io.conic.testing.Prerequisites;
import io.conic.testing.Thorough;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The parts of the construction for k = 6, against PARI/GP and against plain search. */
class NumberTheoryTest {
  @Test
  @Thorough
  void classPolynomialsAreParis(@TempDir Path folder) throws Exception {
    List<Integer> discriminants =
        List.of(-3, -4, -7, -8, -12, -15, -23, -163, -399, -760, -4 * 4630, -4 * 7230);
    Path script =
        Files.writeString(
            folder.resolve("class.gp"),
            "foreach(" + discriminants + ", D, print(Vecrev(polclass(D))))\nquit\n");
    assertEquals(
        Command.run(folder, Prerequisites.program("gp"), "-q", "-f", "-s", "256M", script)
            .success()
            .lines()
            .toList(),
        Lists.map(discriminants, discriminant -> ClassPolynomial.of(discriminant).toString()));
  }

  @Test
  void noSolutionOfAPellEquationIsMissed() {
    int found = 0;
    for (long n = 39 * 7; n < 39 * 200; n += 39) {
      List<BigInteger> expected = new ArrayList<>();
      for (long y = 1, square = 16 + n; square < 1L << 40; y++, square = 16 + n * y * y) {
        long u = Math.round(Math.sqrt(square));
        if (u * u == square) {
          expected.add(BigInteger.valueOf(u));
        }
      }
      assertEquals(expected, Pell.solutions(n, 20), "N = " + n);
      found += expected.size();
    }
    assertTrue(found > 100);
  }

  @Test
  void aShortEffortSplitsSmallFactorsOnly() {
    BigInteger n = Vectors.oracle("Ed6-201").number("n");
    assertEquals(
        Optional.of(n),
        Factoring.SHORT.largePrime(n.multiply(BigInteger.valueOf(4 * 7 * 733 * 2230663L))));
    assertEquals(
        Optional.empty(),
        Factoring.SHORT.largePrime(n.multiply(Vectors.oracle("Ed6-283").number("n"))));
  }
}
