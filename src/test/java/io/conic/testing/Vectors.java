package io.conic.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.conformance.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The project's own vectors, and other people's, which are read in place. */
public final class Vectors {
  public static final Path OWN = Path.of("conformance/vectors");
  public static final Path EXTERNAL =
      Path.of(System.getProperty("conic.vectors", "../shared/vectors"));

  private Vectors() {}

  public static Json edwards(String curve) {
    return read(OWN.resolve(curve + ".json"));
  }

  public static Json external(String file) {
    Prerequisites.require(Files.exists(EXTERNAL.resolve(file)), file + " under -Dconic.vectors");
    return read(EXTERNAL.resolve(file));
  }

  /** Returns the cases of a file, and makes sure that none has gone missing. */
  public static List<Json> external(String file, int count) {
    List<Json> cases = external(file).items();
    assertEquals(count, cases.size(), file);
    return cases;
  }

  /** An Edwards curve's parameters as the oracle has them. */
  public static Json oracle(String curve) {
    return read(Path.of("conformance/oracle/curves.json")).get(curve);
  }

  private static Json read(Path file) {
    try {
      return Json.read(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
