package io.conic.internal.ethereum.setup;

import io.conic.internal.ethereum.kzg.Sizes;
import io.conic.internal.support.Bytes;
import java.util.List;
import org.bouncycastle.util.encoders.Hex;

/**
 * The points of a setup file, in natural order and not yet decoded.
 *
 * @param monomial empty in the older forms
 */
record SetupFile(List<Item> lagrange, List<Item> inG2, List<Item> monomial) {
  static final int G1_POINTS = Sizes.FIELD_ELEMENTS_PER_BLOB;
  static final int G2_POINTS = Sizes.FIELD_ELEMENTS_PER_CELL + 1;
  static final int G1_LENGTH = Sizes.BYTES_PER_COMMITMENT;
  static final int G2_LENGTH = 2 * G1_LENGTH;

  /** A point's encoding, and the words by which a refusal names it. */
  record Item(byte[] bytes, String name) {
    static Item of(String hex, int length, String name) {
      int start = hex.regionMatches(true, 0, "0x", 0, 2) ? 2 : 0;
      if (hex.length() - start != 2 * length) {
        throw new IllegalArgumentException(
            name
                + " should be a point of "
                + 2 * length
                + " hex digits, but has "
                + (hex.length() - start)
                + " characters");
      }
      if (!Bytes.isHex(hex.substring(start))) {
        throw new IllegalArgumentException(name + " has a character that is no hex digit");
      }
      return new Item(Hex.decodeStrict(hex, start, 2 * length), name);
    }
  }
}
