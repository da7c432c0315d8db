package io.conic.internal.scheme.bbs;

import io.conic.internal.math.arithmetic.Limbs;
import io.conic.internal.math.field.PrimeField;
import io.conic.internal.math.group.CurveGroup;
import io.conic.internal.math.group.MessageExpander;
import io.conic.internal.math.group.Point;
import io.conic.internal.math.group.PublicSum;
import io.conic.internal.scheme.PublicValue;
import io.conic.internal.support.Bytes;
import io.conic.internal.support.Lists;
import io.conic.internal.support.Workers;
import java.security.SecureRandom;
import java.security.SignatureException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The draft's ProofGen and ProofVerify, for one key and one pair of headers. */
public record BbsProofs(BbsSuite suite, PublicValue key, byte[] header, byte[] presentationHeader) {
  /** Abar, Bbar and D. */
  private static final int POINTS = 3;

  /** The responses for e, r1 and r3, and the challenge. */
  private static final int SCALARS = 4;

  /** The blinding scalars r1, r2, e~, r1~ and r3~. Each hidden message has one more. */
  private static final int BLINDS = 5;

  private static final String INVALID =
      "the signature is not this key's signature of this header and these messages";

  public byte[] prove(List<byte[]> messages, byte[] signature, Set<Integer> disclosed)
      throws SignatureException {
    SecureRandom random = new SecureRandom();
    return prove(messages, signature, disclosed, () -> suite.f.randomNonZero(random));
  }

  /** Only tests may choose the blinding scalars: whoever knows them learns the hidden messages. */
  byte[] prove(
      List<byte[]> messages, byte[] signature, Set<Integer> disclosed, Supplier<long[]> random)
      throws SignatureException {
    for (int index : disclosed) {
      if (index < 0 || index >= messages.size()) {
        throw new IllegalArgumentException(
            "there is no message "
                + index
                + " to disclose: the "
                + messages.size()
                + " messages count from 0");
      }
    }
    Elements signed =
        BbsSignatures.decode(suite, signature).orElseThrow(() -> new SignatureException(INVALID));
    List<long[]> m = suite.scalars(messages);
    List<long[]> blinds = Lists.generate(BLINDS + m.size() - disclosed.size(), random);
    try {
      SortedMap<Integer, long[]> shown = new TreeMap<>();
      disclosed.forEach(index -> shown.put(index, m.get(index)));
      return prove(signed, m, shown, blinds).encode(suite);
    } finally {
      Limbs.wipe(Lists.join(m, blinds, signed.scalars()));
    }
  }

  private Elements prove(
      Elements signed, List<long[]> m, SortedMap<Integer, long[]> shown, List<long[]> blinds)
      throws SignatureException {
    PrimeField f = suite.f;
    CurveGroup g1 = suite.g1;
    BbsSuite.Context context = suite.context(key, header, m.size());
    List<Integer> hidden = hidden(m.size(), shown);
    long[] e = signed.scalars().get(0);
    long[] r1 = blinds.get(0);
    long[] r2 = blinds.get(1);
    List<long[]> tilde = blinds.subList(2, blinds.size());
    long[] r1r2 = f.product(r1, r2);
    long[] minusE = f.negated(e);
    long[] minusR1 = f.negated(r1);
    long[] minusR3 = f.inverse(r2);
    f.negate(minusR3, minusR3);
    try {
      Point d = suite.commitment(context, m, r2);
      Point aBar = g1.multiply(signed.points().get(0), r1r2);
      Point bBar = g1.sumOfMultiples(List.of(d, aBar), List.of(r1, minusE));
      Point t1 = g1.sumOfMultiples(List.of(aBar, d), tilde.subList(0, 2));
      Point t2 =
          g1.sumOfMultiples(
              Lists.join(List.of(d), Lists.map(hidden, context::generatorOf)),
              tilde.subList(2, tilde.size()));
      List<Point> points = g1.toAffine(List.of(aBar, bBar, d, t1, t2));
      // This holds exactly if the signature does, and gives the pairing no secret.
      if (!suite.isKeyTimes(context, points.get(0), points.get(1))) {
        throw new SignatureException(INVALID);
      }
      long[] c = challenge(context, shown, points);
      // The proof shows knowledge of e, -r1, -r3 = -1/r2 and the hidden messages.
      List<long[]> known = Lists.join(List.of(e, minusR1, minusR3), Lists.map(hidden, m::get));
      return new Elements(
          points.subList(0, POINTS),
          Lists.join(Lists.zip(tilde, known, (blind, x) -> response(blind, x, c)), List.of(c)));
    } finally {
      Limbs.wipe(List.of(r1r2, minusE, minusR1, minusR3));
    }
  }

  private long[] response(long[] blind, long[] secret, long[] c) {
    long[] response = suite.f.product(secret, c);
    suite.f.add(response, response, blind);
    return response;
  }

  public boolean verify(Map<Integer, byte[]> disclosed, byte[] proof) throws SignatureException {
    int count = messageCount(proof.length, disclosed.size());
    SortedMap<Integer, byte[]> sorted = new TreeMap<>(Map.copyOf(disclosed));
    if (!sorted.isEmpty() && (sorted.firstKey() < 0 || sorted.lastKey() >= count)) {
      return false;
    }
    SortedMap<Integer, long[]> shown = new TreeMap<>();
    Iterator<long[]> scalars = suite.scalars(List.copyOf(sorted.values())).iterator();
    sorted.keySet().forEach(index -> shown.put(index, scalars.next()));
    return Elements.decode(suite, proof, POINTS)
        .filter(decoded -> holds(decoded, suite.context(key, header, count), shown))
        .isPresent();
  }

  private boolean holds(
      Elements proof, BbsSuite.Context context, SortedMap<Integer, long[]> shown) {
    PrimeField f = suite.f;
    Point aBar = proof.points().get(0);
    Point bBar = proof.points().get(1);
    Point d = proof.points().get(2);
    Iterator<long[]> hat = proof.scalars().iterator();
    long[] c = proof.scalars().get(proof.scalars().size() - 1);
    Point t1 = publicSum(List.of(bBar, aBar, d), List.of(c, hat.next(), hat.next()));
    // T2 = r3^ D + c (P1 + domain Q1 + the disclosed terms) + the hidden terms.
    List<long[]> scalars = new ArrayList<>(List.of(hat.next(), c, f.product(c, context.domain())));
    for (int i = 0; i < context.points().size() - 2; i++) {
      long[] message = shown.get(i);
      scalars.add(message == null ? hat.next() : f.product(c, message));
    }
    Point t2 = publicSum(Lists.join(List.of(d), context.points()), scalars);
    List<Point> points = suite.g1.toAffine(List.of(aBar, bBar, d, t1, t2));
    return f.areEqual(c, challenge(context, shown, points)) != 0
        && suite.isKeyTimes(context, aBar, bBar);
  }

  private long[] challenge(
      BbsSuite.Context context, SortedMap<Integer, long[]> shown, List<Point> points) {
    MessageExpander hash = suite.begin().update(Bytes.ofLong(shown.size()));
    shown.forEach((index, message) -> suite.absorb(hash.update(Bytes.ofLong(index)), message));
    points.forEach(point -> hash.update(suite.g1.encode(point)));
    suite.absorb(hash, context.domain());
    return suite.scalar(
        hash.update(Bytes.ofLong(presentationHeader.length)).update(presentationHeader));
  }

  private int messageCount(int length, int disclosed) throws SignatureException {
    int each = suite.f.encodedLength();
    int least = POINTS * suite.g1.encodedLength() + SCALARS * each;
    if (length < least || (length - least) % each != 0) {
      throw new SignatureException(
          "wrong length of proof: expected "
              + least
              + " bytes and "
              + each
              + " for each hidden message, found "
              + length);
    }
    long count = (long) (length - least) / each + disclosed;
    if (count > BbsSuite.MOST_MESSAGES) {
      throw new SignatureException(
          "the proof claims too many messages, "
              + count
              + ": the limit is "
              + BbsSuite.MOST_MESSAGES);
    }
    return (int) count;
  }

  private Point publicSum(List<Point> points, List<long[]> scalars) {
    return PublicSum.ofScalars(suite.g1, points, scalars, Workers.NONE);
  }

  private static List<Integer> hidden(int count, Map<Integer, ?> shown) {
    return Lists.filter(Lists.indices(count), index -> !shown.containsKey(index));
  }
}
