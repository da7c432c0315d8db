package io.conic.generator;

import java.util.List;

/** The special products of the target fields F_q[alpha], where alpha^2 generates F_q. */
final class Formulas {
  private Formulas() {}

  /** Returns f (c0 + c1 alpha), for c0 in F_q and c1 in F_p. */
  static Element multiplyByLine(Tower.Extension half, Element f, Element c0, Value c1) {
    Element f0 = f.split(2).get(0);
    Element f1 = f.split(2).get(1);
    return Element.join(
        half.multiply(f0, c0).plus(half.shift(f1.times(c1))),
        half.multiply(f1, c0).plus(f0.times(c1)));
  }

  /** Squares an element of norm one, for which a0^2 + alpha^2 a1^2 = 2 a0^2 - 1. */
  static Element unitarySquare(Tower half, Element a, Value one) {
    Element a0 = a.split(2).get(0);
    Element a1 = a.split(2).get(1);
    Element unit = Element.join(new Element(List.of(one)), Element.zero(half.degree() - 1));
    return Element.join(
        half.square(a0).times(2).reduced().minus(unit), half.multiply(a0, a1).times(2));
  }

  /** Returns f (l0 + l2 w^2 + l3 w^3) in F_p^12, for l0, l2 and l3 in F_p^2. */
  static Element multiplyByTwistLine(Tower fp12, Element f, Element l0, Element l2, Element l3) {
    Element zero = Element.zero(2);
    return fp12.multiply(f, Element.join(l0, l2, zero, zero, l3, zero));
  }

  /** Returns f (l0 + l2 v + v w), which is the line above with l3 = 1. */
  static Element multiplyByMonicLine(Tower.Extension fp6, Element f, Element l0, Element l2) {
    Element f0 = f.split(2).get(0);
    Element f1 = f.split(2).get(1);
    Element even = Element.join(l0, l2, Element.zero(2));
    return Element.join(
        fp6.multiply(f0, even).reduced().plus(fp6.shift(fp6.shift(f1))),
        fp6.multiply(f1, even).reduced().plus(fp6.shift(f0)));
  }

  /** Returns a0^2 + a1^2. */
  static Element complexNorm(Element a) {
    Value a0 = a.values().get(0);
    Value a1 = a.values().get(1);
    return new Element(List.of(a0.times(a0).plus(1, a1.times(a1))));
  }

  /**
   * Granger and Scott's squaring in the cyclotomic subgroup of F_p^12. Over F_p^4 = F_p^2[s], with
   * s = w^3, the square of A + B w + C w^2 is (3A^2 - 2A') + (3sC^2 + 2B') w + (3B^2 - 2C') w^2,
   * where a prime marks the conjugate.
   */
  static Element cyclotomicSquare(Tower.Extension fp2, Element a) {
    List<Element> c = a.split(6);
    List<Element> squareA = squareInFp4(fp2, c.get(0), c.get(4));
    List<Element> squareB = squareInFp4(fp2, c.get(3), c.get(2));
    List<Element> squareC = squareInFp4(fp2, c.get(1), c.get(5));
    return Element.join(
        squareA.get(0).reduced().times(3).plus(-2, c.get(0)),
        squareB.get(0).reduced().times(3).plus(-2, c.get(1)),
        squareC.get(0).reduced().times(3).plus(-2, c.get(2)),
        timesXi(fp2, squareC.get(1)).reduced().times(3).plus(2, c.get(3)),
        squareA.get(1).reduced().times(3).plus(2, c.get(4)),
        squareB.get(1).reduced().times(3).plus(2, c.get(5)));
  }

  /** Multiplies by 1 + u, the non-residue of BLS12-381's tower. */
  static Element timesXi(Tower.Extension fp2, Element a) {
    return a.plus(fp2.shift(a));
  }

  private static List<Element> squareInFp4(Tower.Extension fp2, Element x, Element y) {
    Element xx = fp2.square(x);
    Element yy = fp2.square(y);
    return List.of(xx.plus(timesXi(fp2, yy)), fp2.square(x.plus(y)).minus(xx).minus(yy));
  }
}
