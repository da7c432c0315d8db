package io.conic.benchmarks;

import io.conic.internal.support.Lists;
import io.conic.pairing.PairingCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The jobs, in groups that each share a JVM. */
final class Suite {
  static final String BLS12 = "BLS12-381";
  static final String BN254 = "BN254";
  static final String ED10 = "Ed10-491";
  static final List<String> EDWARDS =
      PairingCurve.names().stream().filter(name -> name.startsWith("Ed")).toList();
  static final List<Library> BACK_ENDS = List.of(Library.SCALAR, Library.VECTOR);

  static final List<Library> BASELINES = List.of(Library.BASELINE, Library.BASELINE_VECTOR);
  static final Set<Work> HEADLINE =
      EnumSet.of(Work.PAIRING, Work.AGREEMENT, Work.SIGN, Work.VERIFY);
  static final Set<Work> IN_EVERY_RELEASE = EnumSet.range(Work.PAIRING, Work.BATCH);
  static final Set<Work> PRECOMPILES = EnumSet.range(Work.CHECK_2, Work.G2_ADD);
  static final Set<Work> KZG = EnumSet.range(Work.KZG_COMMIT, Work.KZG_LOAD);

  /** The option that holds a JVM to the lanes that -Dconic.lanes names. */
  static final List<String> LANES =
      List.of("-XX:MaxVectorSize=" + Long.BYTES * Integer.getInteger("conic.lanes", 4));

  static final Set<Work> SCALING = EnumSet.range(Work.AGGREGATE_1000, Work.BATCH_10000);
  static final Set<Work> ROUTES = EnumSet.range(Work.AFFINE_EDWARDS, Work.MADE_AFFINE);

  static final Set<Work> BBS = EnumSet.range(Work.BBS_SIGN, Work.BBS_VERIFY_PROOF_1000);

  private static final int ROUNDS = 30;
  private static final int LEAST_ROUNDS = 12;
  private static final String HEAP = "-Xmx1g";

  /** Jobs that take turns, so many times each, in a JVM with this option. */
  record Group(List<Job> jobs, int rounds, String option) {}

  private Suite() {}

  static List<Group> groups() {
    List<Group> groups = new ArrayList<>(List.of(new Group(withPeers(), ROUNDS, HEAP)));
    List<Library> racers = List.of(Library.SCALAR, Library.VECTOR, Library.BLST);
    groups.add(
        new Group(
            jobs(racers, BLS12, Set.of(Work.PAIRING_TWO_LANES)), ROUNDS, "-XX:MaxVectorSize=16"));
    groups.addAll(ethereum());
    groups.add(
        new Group(jobs(BACK_ENDS, ED10, EnumSet.of(Work.EXCHANGE, Work.MEETING)), ROUNDS, HEAP));
    groups.add(
        new Group(
            Lists.join(
                jobs(BACK_ENDS, BLS12, BBS),
                jobs(BACK_ENDS, BLS12, Set.of(Work.VERIFY_BESIDE_BBS))),
            ROUNDS,
            HEAP));
    for (String curve : EDWARDS) {
      List<Job> jobs = jobs(BACK_ENDS, curve, curve.equals(ED10) ? IN_EVERY_RELEASE : HEADLINE);
      jobs.addAll(jobs(List.of(Library.SCALAR), curve, ROUTES));
      jobs.addAll(
          jobs(
              baseline(),
              curve,
              curve.equals(ED10) ? EnumSet.of(Work.PAIRING, Work.AGREEMENT_FROM_BYTES) : Set.of()));
      groups.add(new Group(jobs, ROUNDS, HEAP));
      groups.add(new Group(List.of(new Job(Library.PARI, curve, Work.PAIRING)), 1, HEAP));
    }
    groups.add(
        new Group(
            PairingCurve.names().stream()
                .flatMap(curve -> jobs(BACK_ENDS, curve, Set.of(Work.PAIRING_ALL_WARM)).stream())
                .toList(),
            ROUNDS,
            HEAP));
    groups.add(
        new Group(
            jobs(BACK_ENDS, BLS12, EnumSet.range(Work.BATCH_ONE_THREAD, Work.BATCH_TWO_THREADS)),
            6,
            HEAP));
    groups.add(
        new Group(
            jobs(List.of(Library.SCALAR), BLS12, EnumSet.range(Work.KEYSTORE, Work.SCRYPT)),
            8,
            HEAP));
    BACK_ENDS.forEach(
        library -> groups.add(new Group(jobs(List.of(library), BLS12, SCALING), 1, "-Xmx64m")));
    return groups;
  }

  private static List<Job> withPeers() {
    List<Job> jobs = jobs(BACK_ENDS, BLS12, EnumSet.range(Work.MILLER_LOOP, Work.VERIFY_PARTIAL));
    jobs.addAll(jobs(List.of(Library.BLST), BLS12, BlstTasks.OFFERED));
    jobs.addAll(jobs(List.of(Library.BOUNCY_CASTLE), BLS12, BouncyCastleTasks.OFFERED));
    jobs.addAll(jobs(baseline(), BLS12, IN_EVERY_RELEASE));
    jobs.addAll(jobs(baseline(), BLS12, Set.of(Work.SUM_OF_MULTIPLES)));
    jobs.addAll(jobs(BACK_ENDS, BLS12, Set.of(Work.BATCH_GROWING)));
    jobs.addAll(jobs(BACK_ENDS, BN254, HEADLINE));
    jobs.add(new Job(Library.MILAGRO, BN254, Work.PAIRING));
    jobs.sort(Comparator.comparing(Job::work));
    return jobs;
  }

  /** A JVM holds one setup of c-kzg at a time. */
  private static List<Group> ethereum() {
    Set<Work> checks = EnumSet.of(Work.CHECK_2, Work.CHECK_8);
    return List.of(
        new Group(
            Lists.join(
                jobs(List.of(Library.SCALAR, Library.VECTOR, Library.BLST), BLS12, PRECOMPILES),
                jobs(baseline(), BLS12, PRECOMPILES),
                jobs(BACK_ENDS, BN254, checks),
                List.of(new Job(Library.MILAGRO, BN254, Work.CHECK_2))),
            ROUNDS,
            HEAP),
        new Group(
            jobs(
                Lists.join(
                    BACK_ENDS, baseline(), List.of(Library.TWO_THREADS_VECTOR, Library.C_KZG)),
                BLS12,
                KZG),
            LEAST_ROUNDS,
            HEAP),
        new Group(
            jobs(
                List.of(Library.C_KZG_8),
                BLS12,
                EnumSet.of(Work.KZG_CELL_PROOFS, Work.KZG_RECOVER)),
            4,
            HEAP));
  }

  private static List<Library> baseline() {
    return Isolated.BASELINE.equals("none") ? List.of() : BASELINES;
  }

  private static List<Job> jobs(List<Library> libraries, String curve, Set<Work> works) {
    List<Job> jobs = new ArrayList<>();
    works.forEach(work -> libraries.forEach(library -> jobs.add(new Job(library, curve, work))));
    return jobs;
  }
}
