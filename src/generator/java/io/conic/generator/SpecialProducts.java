package io.conic.generator;

import java.util.List;

/** The special products of the target fields F_q[alpha], where alpha^2 generates F_q. */
final class SpecialProducts {
  private SpecialProducts() {}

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

  /** Returns a0^2 + a1^2. */
  static Element complexNorm(Element a) {
    Value a0 = a.values().get(0);
    Value a1 = a.values().get(1);
    return new Element(List.of(a0.times(a0).plus(1, a1.times(a1))));
  }
}
