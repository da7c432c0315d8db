package io.conic.internal.scheme.bls;

import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.Point;
import io.conic.internal.support.Checked;
import io.conic.internal.support.Lists;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** A signature as a caller gives it. Both forms of one signature get the same answers. */
public interface GivenSignature {
  /**
   * Refuses what cannot be a point of the signatures' group. Takes the words by which to name it.
   */
  void requireForm(CurveGroup expected, String name) throws SignatureException;

  /** Bytes that nothing has checked. */
  record Encoded(byte[] bytes) implements GivenSignature {
    @Override
    public void requireForm(CurveGroup expected, String name) throws SignatureException {
      if (bytes.length != expected.encodedLength()) {
        throw new SignatureException(
            "wrong length of "
                + name
                + ": expected "
                + expected.encodedLength()
                + " bytes, found "
                + bytes.length);
      }
    }
  }

  /** A point that has passed every check of its group. */
  record Decoded(CurveGroup group, Point point) implements GivenSignature {
    @Override
    public void requireForm(CurveGroup expected, String name) throws SignatureException {
      if (!group.equals(expected)) {
        throw new SignatureException(
            name + " is a point of " + group.name() + ", not of " + expected.name());
      }
    }
  }

  /** Takes signatures of the right form, and decodes those together that need it. */
  static List<Checked<Point>> points(CurveGroup expected, List<GivenSignature> signatures) {
    List<byte[]> encodings = new ArrayList<>();
    for (GivenSignature signature : signatures) {
      if (signature instanceof Encoded encoded) {
        encodings.add(encoded.bytes);
      }
    }
    Iterator<Checked<Point>> rest = expected.decodeEach(encodings).iterator();
    return Lists.map(
        signatures, given -> given instanceof Decoded done ? Checked.of(done.point) : rest.next());
  }
}
