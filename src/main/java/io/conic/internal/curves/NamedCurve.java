package io.conic.internal.curves;

import io.conic.internal.curves.bls12.Bls12Family;
import io.conic.internal.curves.bn.BnFamily;
import io.conic.internal.curves.edwards.EdwardsFamily;
import io.conic.internal.math.accelerator.Accelerator;
import io.conic.internal.math.group.Parameters;
import io.conic.internal.math.pairing.BilinearGroup;
import io.conic.internal.math.pairing.Family;
import io.conic.internal.support.Lazy;
import io.conic.internal.support.Lists;
import io.conic.internal.vector.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A curve of some family's table. Nothing of it is built before its first use. */
public final class NamedCurve {
  private static final List<NamedCurve> ALL =
      load(new EdwardsFamily(), new Bls12Family(), new BnFamily());

  private final Family family;
  private final Parameters parameters;
  private final Supplier<BilinearGroup> shared =
      new Lazy<>(() -> build(Backend.chosen().accelerator(name())));

  private NamedCurve(Family family, Parameters parameters) {
    this.family = family;
    this.parameters = parameters;
  }

  public static List<NamedCurve> all() {
    return ALL;
  }

  /**
   * Finds a curve by its name or an alias, in any letter case.
   *
   * @throws IllegalArgumentException listing the valid names
   */
  public static NamedCurve of(String name) {
    for (NamedCurve curve : ALL) {
      if (curve.parameters.isNamed(name, "")) {
        return curve;
      }
    }
    throw new IllegalArgumentException(
        "no curve is named \""
            + name
            + "\"; the valid names are "
            + Lists.map(ALL, NamedCurve::name));
  }

  public String name() {
    return parameters.name();
  }

  public Parameters parameters() {
    return parameters;
  }

  public boolean hashesToG2() {
    return family.hashesToG2();
  }

  /** The one instance, on this JVM's back end. */
  public BilinearGroup groups() {
    return shared.get();
  }

  /** Builds the curve anew. Tests compare back ends by this. */
  public BilinearGroup build(Accelerator accelerator) {
    return family.build(parameters, accelerator);
  }

  private static List<NamedCurve> load(Family... families) {
    List<NamedCurve> all = new ArrayList<>();
    for (Family family : families) {
      for (Parameters curve : family.curves()) {
        all.add(new NamedCurve(family, curve));
      }
    }
    return List.copyOf(all);
  }
}
