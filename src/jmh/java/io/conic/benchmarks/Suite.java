package io.conic.benchmarks;

import io.conic.pairing.PairingCurve;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The jobs, in an order that keeps compared figures close together in time. */
final class Suite {
  static final String BLS12 = "BLS12-381";
  static final String ED10 = "Ed10-491";
  static final List<String> EDWARDS =
      PairingCurve.names().stream().filter(name -> !name.equals(BLS12)).toList();
  static final Set<Work> COMPARED = EnumSet.range(Work.FIELD_PRODUCT, Work.BATCH);
  static final Set<Work> SCALING = EnumSet.range(Work.AGGREGATE_1000, Work.BATCH_10000);
  static final Set<Work> ROUTES = EnumSet.range(Work.AFFINE_EDWARDS, Work.MADE_AFFINE);

  private Suite() {}

  static List<Job> jobs() {
    Set<Job> jobs = new LinkedHashSet<>();
    for (Work work : COMPARED) {
      jobs.add(new Job(Library.CONIC, BLS12, work));
      if (BouncyCastleTasks.OFFERED.contains(work)) {
        jobs.add(new Job(Library.BOUNCY_CASTLE, BLS12, work));
      }
      if (BlstTasks.OFFERED.contains(work)) {
        jobs.add(new Job(Library.BLST, BLS12, work));
      }
    }
    for (String curve : PairingCurve.names()) {
      for (Work work : List.of(Work.PAIRING, Work.AGREEMENT, Work.PAIRING_ALL_WARM)) {
        jobs.add(new Job(Library.CONIC, curve, work));
      }
      if (EDWARDS.contains(curve)) {
        jobs.add(new Job(Library.PARI, curve, Work.PAIRING));
        ROUTES.forEach(work -> jobs.add(new Job(Library.CONIC, curve, work)));
      }
    }
    COMPARED.forEach(work -> jobs.add(new Job(Library.CONIC, ED10, work)));
    SCALING.forEach(work -> jobs.add(new Job(Library.CONIC, BLS12, work)));
    return List.copyOf(jobs);
  }
}
