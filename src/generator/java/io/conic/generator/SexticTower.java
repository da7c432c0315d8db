package io.conic.generator;

import java.util.List;

/**
 * The tower F_p^2 = F_p[u], F_p^6 = F_p^2[v], F_p^12 = F_p^6[w], with u^2 = -1, v^3 = xi and w^2 =
 * v, and its special products.
 */
final class SexticTower {
  private static final Element ZERO = Element.zero(2);

  /** Whether the twist's b is the curve's multiplied by xi, or divided by it. */
  enum Twist {
    MULTIPLYING,
    DIVIDING
  }

  final Tower.Extension fp2 = Tower.Extension.ofPrime(List.of(-1, 0));
  final Tower.Extension fp6 = fp2.adjoinRoot(3, this::timesXi);
  private final int realPartOfXi;
  private final Twist twist;

  SexticTower(int realPartOfXi, Twist twist) {
    this.realPartOfXi = realPartOfXi;
    this.twist = twist;
  }

  Element timesXi(Element a) {
    return a.times(realPartOfXi).plus(fp2.shift(a));
  }

  /** The line is l1 + lx w^2 + ly w^3 on a multiplying twist, and otherwise ly + lx w + l1 w^3. */
  Element multiplyByTwistLine(Element f, Element ly, Element lx, Element l1) {
    return fp6.adjoinRoot(2, fp6::shift)
        .multiply(
            f,
            twist == Twist.MULTIPLYING
                ? Element.join(l1, lx, ZERO, ZERO, ly, ZERO)
                : Element.join(ly, ZERO, ZERO, lx, l1, ZERO));
  }

  /** The same for ly = 1. */
  Element multiplyByMonicLine(Element f, Element lx, Element l1) {
    Element f0 = f.split(2).get(0);
    Element f1 = f.split(2).get(1);
    if (twist == Twist.DIVIDING) {
      Element odd = Element.join(lx, l1, ZERO);
      return Element.join(
          fp6.shift(fp6.multiply(f1, odd)).reduced().plus(f0),
          fp6.multiply(f0, odd).reduced().plus(f1));
    }
    Element even = Element.join(l1, lx, ZERO);
    return Element.join(
        fp6.multiply(f0, even).reduced().plus(fp6.shift(fp6.shift(f1))),
        fp6.multiply(f1, even).reduced().plus(fp6.shift(f0)));
  }

  /**
   * Granger and Scott's squaring in the cyclotomic subgroup. Over F_p^4 = F_p^2[s], with s = w^3,
   * the square of A + B w + C w^2 is (3A^2 - 2A') + (3sC^2 + 2B') w + (3B^2 - 2C') w^2, where a
   * prime marks the conjugate.
   */
  Element cyclotomicSquare(Element a) {
    List<Element> c = a.split(6);
    List<Element> squareA = squareInFp4(c.get(0), c.get(4));
    List<Element> squareB = squareInFp4(c.get(3), c.get(2));
    List<Element> squareC = squareInFp4(c.get(1), c.get(5));
    return Element.join(
        squareA.get(0).reduced().times(3).plus(-2, c.get(0)),
        squareB.get(0).reduced().times(3).plus(-2, c.get(1)),
        squareC.get(0).reduced().times(3).plus(-2, c.get(2)),
        timesXi(squareC.get(1)).reduced().times(3).plus(2, c.get(3)),
        squareA.get(1).reduced().times(3).plus(2, c.get(4)),
        squareB.get(1).reduced().times(3).plus(2, c.get(5)));
  }

  /** B and C of the square do not depend on A, which Karabina therefore leaves out. */
  Element compressedSquare(Element a) {
    List<Element> c = cyclotomicSquare(a).split(6);
    return Element.join(ZERO, c.get(1), c.get(2), c.get(3), ZERO, c.get(5));
  }

  private List<Element> squareInFp4(Element x, Element y) {
    Element xx = fp2.square(x);
    Element yy = fp2.square(y);
    return List.of(xx.plus(timesXi(yy)), fp2.square(x.plus(y)).minus(xx).minus(yy));
  }
}
