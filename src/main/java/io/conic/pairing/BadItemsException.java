package io.conic.pairing;

import io.conic.internal.support.Checked;
import java.io.Serial;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** Says which items of a list are bad, and why. All the others passed every check. */
public final class BadItemsException extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1;

  /** What is wrong with each bad item, by its index. */
  private final TreeMap<Integer, String> flaws;

  /**
   * Names the first bad items in the message.
   *
   * @param flaws what each bad item is, by its index
   */
  public BadItemsException(SortedMap<Integer, String> flaws) {
    super(Checked.describe("item", flaws));
    this.flaws = new TreeMap<>(flaws);
  }

  /** {@return what is wrong with each bad item, by its index} */
  public SortedMap<Integer, String> getFlaws() {
    return Collections.unmodifiableSortedMap(flaws);
  }
}
