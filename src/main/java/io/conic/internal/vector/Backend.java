package io.conic.internal.vector;

import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.Choice;
import io.conic.internal.math.accelerator.Machine;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import java.security.ProviderException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Chooses the back end, by the system property {@code io.conic.backend} and what the JVM can do.
 * Under {@code auto} the JVM is examined only once a program has run long enough to gain from it,
 * or when somebody asks.
 */
public abstract class Backend {
  public static final String PROPERTY = "io.conic.backend";

  private static final Supplier<Backend> CHOSEN =
      new Lazy<>(
          () -> {
            Backend backend = of(setting());
            Log.debug(() -> "Conic uses the " + backend);
            return backend;
          });

  private Backend() {}

  /** Returns the accelerator of one curve. */
  public abstract Accelerator accelerator(String curve);

  /**
   * Returns this JVM's back end.
   *
   * @throws ProviderException if the property is unknown, or asks for what the JVM cannot run
   */
  public static Backend chosen() {
    return CHOSEN.get();
  }

  /** Says what runs in this JVM and why, or why nothing can. */
  public static String describeChosen() {
    try {
      return chosen().toString();
    } catch (ProviderException e) {
      return "no back end: " + e.getMessage();
    }
  }

  /**
   * The vector back end on 2, 4 or 8 lanes, however slowly this JVM runs it. Tests compare these.
   */
  public static Backend withLanes(int lanes) {
    return new AtOnce(new Vectors(Jvm.catalogue(), lanes));
  }

  /** Returns the back end that a value of the property asks for. */
  public static Backend of(String setting) {
    return switch (setting) {
      case "scalar" -> new Never();
      case "vector" -> new AtOnce(demand(examine(Jvm::vectors)));
      case "auto" -> onceWarm(() -> Jvm.vectors());
      default ->
          throw new ProviderException(
              PROPERTY + " is \"" + setting + "\"; set it to auto, scalar or vector");
    };
  }

  /** Takes the examination of the JVM, which may throw anything. */
  static Backend onceWarm(Supplier<Vectors> finder) {
    return new OnceWarm(new Lazy<>(() -> examine(finder)));
  }

  private static String setting() {
    try {
      return System.getProperty(PROPERTY, "auto");
    } catch (SecurityException unreadable) {
      return "auto";
    }
  }

  private static Vectors demand(Checked<Vectors> vectors) {
    if (!vectors.isValid()) {
      throw new ProviderException(
          "the vector back end cannot run: "
              + vectors.flaw()
              + ", or set "
              + PROPERTY
              + " to auto");
    }
    return vectors.get();
  }

  /** Returns the kernels, or why there are none. */
  private static Checked<Vectors> examine(Supplier<Vectors> finder) {
    String flaw;
    try {
      return Checked.of(finder.get());
    } catch (UnsupportedOperationException unfit) {
      return Checked.refused(String.valueOf(unfit.getMessage()));
    } catch (OutOfMemoryError | StackOverflowError passing) {
      throw passing;
    } catch (SecurityException e) {
      flaw =
          "a security manager forbids its start ("
              + e.getMessage()
              + "); grant Conic that permission";
    } catch (RuntimeException | Error e) {
      flaw = "this runtime does not offer the Vector API (" + e + "); run on OpenJDK";
    }
    Log.warn("Conic has given up the vector back end: " + flaw);
    return Checked.refused(flaw);
  }

  private static final class Never extends Backend {
    @Override
    public Accelerator accelerator(String curve) {
      return Accelerator.NONE;
    }

    @Override
    public String toString() {
      return "scalar back end: " + PROPERTY + " is scalar";
    }
  }

  private static final class AtOnce extends Backend {
    private final Vectors vectors;

    AtOnce(Vectors vectors) {
      this.vectors = vectors;
    }

    @Override
    public Accelerator accelerator(String curve) {
      Supplier<ResidueMachine.Core> core = new Lazy<>(() -> vectors.core(curve));
      return new Accelerator() {
        @Override
        public <T> Choice<T> choice(T scalar, Function<Machine, T> compiled, Trial<T> trial) {
          Supplier<T> made = new Lazy<>(() -> compiled.apply(new ResidueMachine(core.get())));
          return items -> made.get();
        }
      };
    }

    @Override
    public String toString() {
      return vectors + ": " + PROPERTY + " is vector";
    }
  }

  private static final class OnceWarm extends Backend {
    private final Supplier<Checked<Vectors>> vectors;
    private final List<WarmUp> curves = new CopyOnWriteArrayList<>();

    OnceWarm(Supplier<Checked<Vectors>> vectors) {
      this.vectors = vectors;
    }

    @Override
    public Accelerator accelerator(String curve) {
      WarmUp warmUp = new WarmUp(curve, vectors);
      curves.add(warmUp);
      return warmUp;
    }

    @Override
    public String toString() {
      Checked<Vectors> found = vectors.get();
      if (!found.isValid()) {
        return "scalar back end: " + found.flaw();
      }
      String each = String.join("; ", Lists.map(curves, WarmUp::toString));
      if (curves.stream().anyMatch(WarmUp::hasMoved)) {
        return found.get() + ": " + each;
      }
      return curves.stream().anyMatch(WarmUp::hasFailed)
          ? "scalar back end: " + each
          : "scalar back end for now, and the "
              + found.get()
              + ", once warm: "
              + (each.isEmpty() ? "no curve is in use yet" : each);
    }
  }
}
