package io.conic.internal.vector;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conic.internal.curves.NamedCurve;
import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.accelerator.Choice;
import io.conic.internal.math.group.Curve;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.testing.Backends;
import io.conic.testing.Prerequisites;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Under auto, with kernels that are made to fail. It runs apart from the unit tests, since a JVM
 * that has seen vectors of several widths no longer compiles them well.
 */
class SafetyNetIT {
  private static final String CURVE = "BN254";

  private final Logger logger = Logger.getLogger("io.conic");
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  @BeforeEach
  void listen() {
    Prerequisites.vectorBackEnd();
    logger.setFilter(entry -> !warnings.add(entry.getLevel() + " " + entry.getMessage()));
  }

  @AfterEach
  void stopListening() {
    logger.setFilter(null);
  }

  /** The real kernels, but for what follows each call of one of them. */
  private static Backend with(String kernel, BiConsumer<double[], int[]> fault) {
    Vectors real = Jvm.vectors();
    Kernels kernels = real.catalogue().kernels(CURVE, real.lanes());
    Kernels faulty =
        (Kernels)
            Proxy.newProxyInstance(
                Kernels.class.getClassLoader(),
                new Class<?>[] {Kernels.class},
                (proxy, method, arguments) -> {
                  Object result = method.invoke(kernels, arguments);
                  if (method.getName().equals(kernel)) {
                    fault.accept((double[]) arguments[0], (int[]) arguments[1]);
                  }
                  return result;
                });
    return Backend.onceWarm(
        () ->
            new Vectors(
                new Kernels.Catalogue() {
                  @Override
                  public int lanesInHardware() {
                    return real.lanes();
                  }

                  @Override
                  public Kernels kernels(String curve, int lanes) {
                    return faulty;
                  }
                },
                real.lanes()));
  }

  /** Compares pairings with the scalar ones, until something has happened and a little longer. */
  private static void workUntil(Backend backend, BooleanSupplier done) {
    BilinearGroup groups = NamedCurve.of(CURVE).build(backend.accelerator(CURVE));
    byte[] expected = work(Backends.of(CURVE, 1));
    for (int i = 0, after = 0; i < 100_000 && after < 10; i++) {
      assertArrayEquals(expected, work(groups));
      after += done.getAsBoolean() ? 1 : 0;
    }
    assertTrue(done.getAsBoolean(), backend::toString);
  }

  private static byte[] work(BilinearGroup groups) {
    Curve curve = groups.curve();
    Point q = curve.g2().multiply(curve.g2().generator(), curve.scalars().valueOf(-7));
    return curve.gt().encode(groups.pair().apply(curve.g1().generator(), q));
  }

  private void assertGivesUp(Backend backend, String reason) {
    workUntil(backend, () -> !warnings.isEmpty());
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.get(0).startsWith("WARNING") && warnings.get(0).contains(reason),
        warnings::toString);
    assertTrue(
        backend.toString().startsWith("scalar back end: ") && backend.toString().contains(reason),
        backend::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"toM", "combine"})
  void aWrongKernelIsNeverUsed(String kernel) {
    assertGivesUp(with(kernel, (w, rows) -> w[rows[0]]++), "other bytes");
  }

  @Test
  void aKernelThatThrowsReachesNoCaller() {
    assertGivesUp(
        with(
            "dot",
            (w, rows) -> {
              throw new InternalError("on purpose");
            }),
        "InternalError: on purpose");
  }

  @Test
  void aFailedExaminationReachesNoCaller() {
    assertGivesUp(
        Backend.onceWarm(
            () -> {
              throw new SecurityException("on purpose");
            }),
        "security manager");
  }

  @Test
  void aLackOfMemoryIsNotFinal() {
    AtomicInteger calls = new AtomicInteger();
    Backend backend =
        Backend.onceWarm(
            () -> {
              if (calls.incrementAndGet() == 1) {
                throw new OutOfMemoryError("on purpose");
              }
              return Jvm.vectors();
            });
    workUntil(backend, () -> calls.get() > 1 && backend.toString().startsWith("vector back end"));
    assertEquals(List.of(), warnings);
  }

  /** A choice between "scalar" and "vector", whose trials are the work given for each. */
  private static Choice<String> choiceBy(Function<String, Runnable> work) {
    return Backend.onceWarm(Jvm::vectors)
        .accelerator(CURVE)
        .choice(
            "scalar",
            machine -> "vector",
            new Accelerator.Trial<>() {
              @Override
              public Runnable on(String backEnd) {
                return work.apply(backEnd);
              }

              @Override
              public byte[] bytes(String backEnd) {
                return new byte[0];
              }
            });
  }

  @Test
  void lostTrialsAreNotFinal() {
    AtomicInteger trials = new AtomicInteger();
    Choice<String> choice =
        choiceBy(
            backEnd -> {
              boolean loses =
                  backEnd.equals("vector") ? trials.incrementAndGet() < 50 : trials.get() >= 50;
              return () -> LockSupport.parkNanos(loses ? 100_000 : 0);
            });
    askUntil(choice, "vector"::equals);
    assertTrue(trials.get() >= 50);
  }

  /** The trial stands in for kernels that the JVM compiles again, badly and then well. */
  @Test
  void aBackEndThatBecomesSlowIsLeftUntilItIsFastAgain() {
    AtomicBoolean slow = new AtomicBoolean();
    AtomicInteger runs = new AtomicInteger();
    Choice<String> choice =
        choiceBy(
            backEnd -> {
              boolean vector = backEnd.equals("vector");
              // Every trial of the vector back end meets a long pause.
              return () -> {
                boolean paused = vector && runs.incrementAndGet() % 5 == 0;
                LockSupport.parkNanos(paused || vector == slow.get() ? 1_000_000 : 0);
              };
            });
    askUntil(choice, "vector"::equals);
    int before = runs.get();
    askUntil(choice, answer -> answer.equals("scalar") || runs.get() > before);
    assertEquals(List.of("vector", List.of()), List.of(choice.forItems(1), warnings));

    slow.set(true);
    askUntil(choice, "scalar"::equals);
    assertTrue(warnings.get(0).contains("became slower than the scalar one"), warnings::toString);
    slow.set(false);
    askUntil(choice, "vector"::equals);
  }

  private static void askUntil(Choice<String> choice, Predicate<String> done) {
    for (int i = 0; !done.test(choice.forItems(1)); i++) {
      assertTrue(i < 200_000, "the choice did not change");
      LockSupport.parkNanos(200_000);
    }
  }

  @Test
  void otherVirtualMachinesGetAdviceThatFits() {
    Class<UnsupportedOperationException> unfit = UnsupportedOperationException.class;
    assertRefused(
        unfit,
        "run on a JDK with HotSpot",
        () -> Jvm.requireHotSpot(Map.of("java.vm.name", "Eclipse OpenJ9 VM")::get));
    assertRefused(
        unfit,
        "native image",
        () -> Jvm.requireHotSpot(Map.of("org.graalvm.nativeimage.imagecode", "runtime")::get));
    assertRefused(
        unfit, "-XX:-UseJVMCICompiler", () -> Jvm.requireC2(name -> null, name -> "true"));
  }
}
