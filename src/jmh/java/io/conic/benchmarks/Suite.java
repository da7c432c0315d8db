package io.conic.benchmarks;

import io.conic.pairing.PairingCurve;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The jobs, in groups that each share a JVM. */
final class Suite {
  static final String BLS12 = "BLS12-381";
  static final String ED10 = "Ed10-491";
  static final List<String> EDWARDS =
      PairingCurve.names().stream().filter(name -> name.startsWith("Ed")).toList();
  static final Set<Work> COMPARED = EnumSet.range(Work.FIELD_PRODUCT, Work.BATCH);
  static final Set<Work> SCALING = EnumSet.range(Work.AGGREGATE_1000, Work.BATCH_10000);
  static final Set<Work> ROUTES = EnumSet.range(Work.AFFINE_EDWARDS, Work.MADE_AFFINE);

  private Suite() {}

  static List<List<Job>> groups() {
    List<List<Job>> groups = new ArrayList<>(List.of(withPeers()));
    for (String curve : EDWARDS) {
      Set<Work> works = EnumSet.of(Work.PAIRING, Work.AGREEMENT);
      works.addAll(ROUTES);
      works.addAll(curve.equals(ED10) ? COMPARED : Set.of());
      groups.add(works.stream().map(work -> new Job(Library.CONIC, curve, work)).toList());
      groups.add(List.of(new Job(Library.PARI, curve, Work.PAIRING)));
    }
    groups.add(
        PairingCurve.names().stream()
            .map(curve -> new Job(Library.CONIC, curve, Work.PAIRING_ALL_WARM))
            .toList());
    groups.add(SCALING.stream().map(work -> new Job(Library.CONIC, BLS12, work)).toList());
    return groups;
  }

  private static List<Job> withPeers() {
    List<Job> jobs = new ArrayList<>();
    for (Work work : COMPARED) {
      jobs.add(new Job(Library.CONIC, BLS12, work));
      if (BlstTasks.OFFERED.contains(work)) {
        jobs.add(new Job(Library.BLST, BLS12, work));
      }
      if (BouncyCastleTasks.OFFERED.contains(work)) {
        jobs.add(new Job(Library.BOUNCY_CASTLE, BLS12, work));
      }
    }
    return jobs;
  }
}
