package io.conic.internal.pairing;

import io.conic.internal.lanes.Trace;
import java.util.List;

/** The steps of a single factor, which the vector back end can record and then run in lanes. */
public interface Steps extends MillerSteps {
  /** Equal for all steps that run the same formulas. */
  Object kind();

  /** The coordinates of R, which the steps overwrite. */
  List<long[]> multiple();

  /** All else that the steps read. */
  List<long[]> constants();

  /** Where the steps only replay known lines, these take the place of {@link #multiple} in turn. */
  default List<List<long[]>> script() {
    return List.of();
  }

  /** Returns steps of this kind on recording fields. They share no value with these. */
  Steps over(Trace trace);
}
