package io.conic.ethereum;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.conic.internal.support.Lazy;
import io.conic.testing.Prerequisites;
import io.conic.testing.Vectors;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Ethereum's own setup, loaded once. */
public final class Mainnet {
  private static final Supplier<Kzg> KZG =
      new Lazy<>(() -> assertDoesNotThrow(() -> Kzg.load(file())));

  private Mainnet() {}

  public static Path file() {
    Path file = Vectors.EXTERNAL.resolve("kzg/trusted_setup.txt").toAbsolutePath();
    Prerequisites.require(Files.exists(file), "kzg/trusted_setup.txt under -Dconic.vectors");
    return file;
  }

  public static Kzg kzg() {
    file();
    return KZG.get();
  }
}
