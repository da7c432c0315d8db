package io.conic.internal.ethereum.kzg;

/** The specification's constants for Ethereum's main network, under their names there. */
public final class Sizes {
  public static final int BYTES_PER_FIELD_ELEMENT = 32;
  public static final int BYTES_PER_COMMITMENT = 48;
  public static final int BYTES_PER_PROOF = 48;
  public static final int FIELD_ELEMENTS_PER_BLOB = 4096;
  public static final int FIELD_ELEMENTS_PER_CELL = 64;
  public static final int FIELD_ELEMENTS_PER_EXT_BLOB = 2 * FIELD_ELEMENTS_PER_BLOB;
  public static final int CELLS_PER_EXT_BLOB =
      FIELD_ELEMENTS_PER_EXT_BLOB / FIELD_ELEMENTS_PER_CELL;
  public static final int BYTES_PER_BLOB = FIELD_ELEMENTS_PER_BLOB * BYTES_PER_FIELD_ELEMENT;
  public static final int BYTES_PER_CELL = FIELD_ELEMENTS_PER_CELL * BYTES_PER_FIELD_ELEMENT;

  private Sizes() {}
}
