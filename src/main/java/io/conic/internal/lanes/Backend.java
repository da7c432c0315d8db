package io.conic.internal.lanes;

import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.field.PrimeField;
import java.security.ProviderException;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Chooses the back end, by the system property {@code io.conic.backend} and what the JVM can do.
 * Under {@code auto} the JVM is examined only once a program has run long enough to gain from it.
 */
public final class Backend {
  public static final String PROPERTY = "io.conic.backend";

  /** The scalar back end, whatever the property says. */
  public static final Backend SCALAR = new Backend(Optional::empty, false);

  private static final Supplier<Backend> CHOSEN =
      new Lazy<>(() -> of(System.getProperty(PROPERTY, "auto")));

  /** The vector kernels in use. */
  record Vectors(LaneKernels.Catalogue catalogue, int lanes) {}

  private final Supplier<Optional<Vectors>> vectors;
  private final boolean warmsUp;

  private Backend(Supplier<Optional<Vectors>> vectors, boolean warmsUp) {
    this.vectors = vectors;
    this.warmsUp = warmsUp;
  }

  /**
   * Returns this JVM's back end.
   *
   * @throws ProviderException if the property is unknown, or asks for what the JVM cannot run
   */
  public static Backend chosen() {
    return CHOSEN.get();
  }

  /** The vector back end on 4 or 8 lanes, however slowly this JVM runs it. Tests compare these. */
  public static Backend withLanes(int lanes) {
    return using(new Vectors(Jvm.catalogue(), lanes));
  }

  /** Returns the back end that a value of the property asks for. */
  public static Backend of(String setting) {
    return switch (setting) {
      case "scalar" -> SCALAR;
      case "vector" -> using(examine());
      case "auto" -> new Backend(new Lazy<>(Backend::ifAble), true);
      default ->
          throw new ProviderException(
              PROPERTY + " is \"" + setting + "\"; set it to auto, scalar or vector");
    };
  }

  private static Backend using(Vectors vectors) {
    return new Backend(() -> Optional.of(vectors), false);
  }

  private static Optional<Vectors> ifAble() {
    try {
      return Optional.of(examine());
    } catch (ProviderException unable) {
      return Optional.empty();
    }
  }

  private static Vectors examine() {
    try {
      return Jvm.vectors();
    } catch (UnsupportedOperationException | LinkageError | SecurityException e) {
      String cause =
          e instanceof UnsupportedOperationException
              ? e.getMessage()
              : "this runtime does not offer the Vector API (" + e + "); run on OpenJDK";
      throw new ProviderException(
          "the vector back end cannot run: " + cause + ", or set " + PROPERTY + " to auto", e);
    }
  }

  /** Returns the lanes of one curve, whose prime field is given. */
  public Lanes lanes(String curve, PrimeField prime) {
    Supplier<Optional<Lanes.Packings>> packings =
        new Lazy<>(
            () ->
                vectors
                    .get()
                    .flatMap(v -> v.catalogue.kernels(curve, v.lanes))
                    .map(kernels -> new Lanes.Packings(prime, kernels)));
    return new Lanes(warmsUp ? new WarmUp(prime, packings) : count -> packings.get());
  }

  /** Names this JVM's back end, or says why it has none. */
  public static String describeChosen() {
    try {
      return chosen().toString();
    } catch (ProviderException e) {
      return "no back end: " + e.getMessage();
    }
  }

  @Override
  public String toString() {
    return vectors
        .get()
        .map(v -> "vector back end, " + v.lanes + " lanes" + (warmsUp ? ", once warm" : ""))
        .orElse("scalar back end");
  }
}
