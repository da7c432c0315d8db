package io.conic.internal.math.accelerator;

import io.conic.internal.math.field.Fields;
import java.util.List;

/** Field arithmetic that takes the same steps for all inputs, and that inverts nothing. */
public interface Formula {
  /** Returns the results, computed in the fields given. It may overwrite the inputs. */
  List<long[]> apply(Fields fields, List<long[]> inputs);
}
