package io.conic.benchmarks;

import io.conic.pairing.PairingCurve;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A test after dudect (Reparaz, Balasch and Verbauwhede). Calls on the secret 1, on random secrets
 * of 64 bits and on random ones of full size are timed in random order. Welch's t tells whether
 * either of the first two kinds differs from the last.
 */
public final class TimingCheck {
  private static final double THRESHOLD = 4.5;
  private static final int BATCH = 99;
  private static final long WARM_UP = TimeUnit.SECONDS.toNanos(3);

  /** Noise only ever adds time, so each test is also run on the faster calls alone. */
  private static final double[] CROPS = {0.5, 0.75, 0.9, 1};

  private enum Secret {
    ONE,
    SHORT,
    FULL
  }

  private record Sample(Secret secret, long nanoseconds) {}

  /** How much longer one kind of secret takes than a full one. */
  private record Difference(double nanoseconds, double t) {
    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%+9.0f ns, |t| = %6.2f", nanoseconds, t);
    }
  }

  private TimingCheck() {}

  /** Takes a regular expression for the subjects' names, and the seconds to spend on each. */
  public static void main(String[] arguments) throws GeneralSecurityException {
    System.out.println(Inputs.CONIC.getInfo());
    Predicate<String> chosen = Pattern.compile(arguments[0]).asPredicate();
    long time = TimeUnit.SECONDS.toNanos(Long.parseLong(arguments[1]));
    boolean asExpected = true;
    boolean matched = false;
    for (String curve : List.of(Suite.BLS12, Suite.BN254, Suite.ED10)) {
      Map<String, TimedCalls.Subject> subjects = TimedCalls.of(curve);
      boolean isChosen =
          subjects.keySet().stream().anyMatch(name -> chosen.test(curve + " " + name));
      matched |= isChosen;
      for (Map.Entry<String, TimedCalls.Subject> subject : subjects.entrySet()) {
        String name = curve + " " + subject.getKey();
        boolean control = name.endsWith("control");
        if (control ? isChosen : chosen.test(name)) {
          collect(curve, subject.getValue(), WARM_UP);
          asExpected &=
              leaks(name, collect(curve, subject.getValue(), control ? WARM_UP : time)) == control;
        }
      }
    }
    if (!matched) {
      throw new IllegalArgumentException(
          "-Donly=" + arguments[0] + " matches no subject, such as BN254 signing");
    }
    System.exit(asExpected ? 0 : 1);
  }

  private static boolean leaks(String name, List<Sample> samples) {
    Difference one = largest(samples, Secret.ONE);
    Difference brief = largest(samples, Secret.SHORT);
    boolean leaks = Math.max(one.t, brief.t) > THRESHOLD;
    System.out.printf(
        Locale.ROOT,
        "%-34s %8d calls  secret 1: %s   64 bits: %s   %s%n",
        name,
        samples.size(),
        one,
        brief,
        leaks ? "LEAK" : "no leak found");
    return leaks;
  }

  /** Every call gets objects of its own, which are made in the same way for all kinds. */
  private static List<Sample> collect(String name, TimedCalls.Subject subject, long nanoseconds)
      throws GeneralSecurityException {
    PairingCurve curve = PairingCurve.named(name);
    List<Sample> samples = new ArrayList<>();
    for (long end = System.nanoTime() + nanoseconds; System.nanoTime() < end; ) {
      Secret[] kinds = new Secret[BATCH];
      Task[] calls = new Task[BATCH];
      for (int i = 0; i < BATCH; i++) {
        List<byte[]> secrets =
            List.of(
                curve.scalar(BigInteger.ONE).encode(),
                curve.scalar(new BigInteger(Long.SIZE, Inputs.RANDOM).setBit(0)).encode(),
                curve.randomScalar(Inputs.RANDOM).encode());
        int kind = Inputs.RANDOM.nextInt(secrets.size());
        kinds[i] = Secret.values()[kind];
        calls[i] = subject.with(secrets.get(kind).clone());
      }
      long[] times = new long[BATCH];
      for (int i = 0; i < BATCH; i++) {
        long start = System.nanoTime();
        Objects.requireNonNull(calls[i].run(i));
        times[i] = System.nanoTime() - start;
      }
      IntStream.range(0, BATCH).forEach(i -> samples.add(new Sample(kinds[i], times[i])));
    }
    return samples;
  }

  private static Difference largest(List<Sample> all, Secret kind) {
    List<Sample> samples =
        all.stream().filter(s -> s.secret == kind || s.secret == Secret.FULL).toList();
    return Arrays.stream(CROPS)
        .mapToObj(crop -> welch(samples, kind, crop))
        .max(Comparator.comparingDouble(Difference::t))
        .orElseThrow();
  }

  private static Difference welch(List<Sample> samples, Secret kind, double crop) {
    long limit =
        samples.stream()
            .mapToLong(Sample::nanoseconds)
            .sorted()
            .toArray()[(int) (crop * (samples.size() - 1))];
    double difference = 0;
    double variance = 0;
    for (Secret secret : List.of(kind, Secret.FULL)) {
      double[] times =
          samples.stream()
              .filter(s -> s.secret == secret && s.nanoseconds <= limit)
              .mapToDouble(Sample::nanoseconds)
              .toArray();
      if (times.length < 2) {
        return new Difference(Double.NaN, Double.POSITIVE_INFINITY);
      }
      double mean = Arrays.stream(times).sum() / times.length;
      difference += secret == kind ? mean : -mean;
      variance +=
          Arrays.stream(times).map(time -> (time - mean) * (time - mean)).sum()
              / (times.length - 1)
              / times.length;
    }
    return new Difference(difference, Math.abs(difference) / Math.sqrt(variance));
  }
}
