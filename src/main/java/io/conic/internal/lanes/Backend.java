package io.conic.internal.lanes;

import io.conic.internal.compiled.Accelerator;
import io.conic.internal.compiled.Machine;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lazy;
import java.security.ProviderException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Chooses the back end, by the system property {@code io.conic.backend} and what the JVM can do.
 * Under {@code auto} the JVM is examined only once a program has run long enough to gain from it,
 * or when somebody asks.
 */
public final class Backend {
  public static final String PROPERTY = "io.conic.backend";

  private static final Backend SCALAR =
      new Backend(
          () -> Checked.refused(PROPERTY + " is scalar"), (curve, vectors) -> Accelerator.NONE, "");

  private static final Supplier<Backend> CHOSEN =
      new Lazy<>(
          () -> {
            Backend backend = of(System.getProperty(PROPERTY, "auto"));
            Log.debug(() -> "Conic uses the " + backend);
            return backend;
          });

  /** The vector kernels in use. */
  record Vectors(Kernels.Catalogue catalogue, int lanes) {
    ResidueMachine.Core core(String curve) {
      return ResidueMachine.Core.of(curve, catalogue.kernels(curve, lanes));
    }
  }

  private interface Policy {
    Accelerator of(String curve, Supplier<Checked<Vectors>> vectors);
  }

  /** The kernels, or why there are none. */
  private final Supplier<Checked<Vectors>> vectors;

  private final Policy policy;
  private final String reason;

  private Backend(Supplier<Checked<Vectors>> vectors, Policy policy, String reason) {
    this.vectors = vectors;
    this.policy = policy;
    this.reason = reason;
  }

  /**
   * Returns this JVM's back end.
   *
   * @throws ProviderException if the property is unknown, or asks for what the JVM cannot run
   */
  public static Backend chosen() {
    return CHOSEN.get();
  }

  /**
   * The vector back end on 2, 4 or 8 lanes, however slowly this JVM runs it. Tests compare these.
   */
  public static Backend withLanes(int lanes) {
    return always(Checked.of(new Vectors(Jvm.catalogue(), lanes)));
  }

  /** Returns the back end that a value of the property asks for. */
  public static Backend of(String setting) {
    return switch (setting) {
      case "scalar" -> SCALAR;
      case "vector" -> always(examine());
      case "auto" ->
          new Backend(
              new Lazy<>(Backend::examine),
              WarmUp::new,
              ", once warm: the JVM has the Vector API and can compile it");
      default ->
          throw new ProviderException(
              PROPERTY + " is \"" + setting + "\"; set it to auto, scalar or vector");
    };
  }

  private static Backend always(Checked<Vectors> vectors) {
    if (!vectors.isValid()) {
      throw new ProviderException(
          "the vector back end cannot run: "
              + vectors.flaw()
              + ", or set "
              + PROPERTY
              + " to auto");
    }
    return new Backend(() -> vectors, Backend::atOnce, ": " + PROPERTY + " is vector");
  }

  private static Accelerator atOnce(String curve, Supplier<Checked<Vectors>> vectors) {
    Supplier<ResidueMachine.Core> core = new Lazy<>(() -> vectors.get().get().core(curve));
    return new Accelerator() {
      @Override
      public <T> IntFunction<T> choice(T scalar, Function<Machine, T> compiled, Trial<T> trial) {
        Supplier<T> made = new Lazy<>(() -> compiled.apply(new ResidueMachine(core.get())));
        return items -> made.get();
      }
    };
  }

  private static Checked<Vectors> examine() {
    try {
      return Checked.of(Jvm.vectors());
    } catch (UnsupportedOperationException e) {
      return Checked.refused(String.valueOf(e.getMessage()));
    } catch (LinkageError | SecurityException e) {
      return Checked.refused(
          "this runtime does not offer the Vector API (" + e + "); run on OpenJDK");
    }
  }

  /** Returns the accelerator of one curve. */
  public Accelerator accelerator(String curve) {
    return policy.of(curve, vectors);
  }

  /** Names this JVM's back end and the reason for it, or says why it has none. */
  public static String describeChosen() {
    try {
      return chosen().toString();
    } catch (ProviderException e) {
      return "no back end: " + e.getMessage();
    }
  }

  @Override
  public String toString() {
    Checked<Vectors> found = vectors.get();
    return found.isValid()
        ? "vector back end, " + found.get().lanes + " lanes" + reason
        : "scalar back end: " + found.flaw();
  }
}
