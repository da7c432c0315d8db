package io.conic.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** A field as a tower of extensions, and the formulas of its unreduced products. */
sealed interface Tower {
  /** The degree over the prime field. */
  int degree();

  Element multiply(Element a, Element b);

  Element square(Element a);

  /** The bottom of every tower. */
  record Prime() implements Tower {
    @Override
    public int degree() {
      return 1;
    }

    @Override
    public Element multiply(Element a, Element b) {
      return a.times(b.values().get(0));
    }

    @Override
    public Element square(Element a) {
      return multiply(a, a);
    }
  }

  /**
   * The field base[g], where x g^m is the sum of tail_j(x) g^j.
   *
   * @param tail m multiplications by small constants
   */
  record Extension(Tower base, List<UnaryOperator<Element>> tail) implements Tower {
    /** Returns F_p[u] with u^m = c0 + c1 u + .... */
    static Extension ofPrime(List<Integer> coefficients) {
      List<UnaryOperator<Element>> tail = new ArrayList<>();
      coefficients.forEach(c -> tail.add(x -> x.times(c)));
      return new Extension(new Prime(), tail);
    }

    /** Returns the extension by an m-th root of the constant that {@code by} multiplies with. */
    Extension adjoinRoot(int m, UnaryOperator<Element> by) {
      List<UnaryOperator<Element>> binomial = new ArrayList<>(List.of(by));
      binomial.addAll(Collections.nCopies(m - 1, x -> x.times(0)));
      return new Extension(this, binomial);
    }

    @Override
    public int degree() {
      return base.degree() * tail.size();
    }

    @Override
    public Element multiply(Element a, Element b) {
      return fold(karatsuba(a.split(tail.size()), b.split(tail.size()), base::multiply));
    }

    @Override
    public Element square(Element a) {
      List<Element> parts = a.split(tail.size());
      if (parts.size() != 2
          || !tail.get(1).apply(parts.get(0)).values().stream().allMatch(Value::isZero)) {
        return fold(karatsuba(parts, parts, (x, same) -> base.square(x)));
      }
      // With g^2 = c: a0^2 + c a1^2 = (a0 + a1)(a0 + c a1) - (1 + c) a0 a1.
      UnaryOperator<Element> c = tail.get(0);
      Element a0 = parts.get(0);
      Element a1 = parts.get(1);
      Element cross = base.multiply(a0, a1);
      Element mixed = base.multiply(a0.plus(a1), a0.plus(c.apply(a1)));
      return Element.join(mixed.minus(cross.plus(c.apply(cross))), cross.times(2));
    }

    /** Multiplies by g. */
    Element shift(Element a) {
      List<Element> parts = a.split(tail.size());
      parts.add(0, Element.zero(base.degree()));
      return fold(parts);
    }

    private Element fold(List<Element> polynomial) {
      int m = tail.size();
      for (int top = polynomial.size() - 1; top >= m; top--) {
        for (int j = 0; j < m; j++) {
          add(polynomial, top - m + j, tail.get(j).apply(polynomial.get(top)));
        }
      }
      return Element.join(polynomial.subList(0, m));
    }

    private List<Element> karatsuba(
        List<Element> a, List<Element> b, BiFunction<Element, Element, Element> times) {
      int n = a.size();
      int block = n == 4 || n > 5 ? (n + 1) / 2 : 1;
      List<Element> product =
          new ArrayList<>(Collections.nCopies(2 * n - 1, Element.zero(base.degree())));
      if (n == 1) {
        product.set(0, times.apply(a.get(0), b.get(0)));
        return product;
      }
      List<List<Element>> diagonal = new ArrayList<>();
      for (int i = 0; i < n; i += block) {
        List<Element> own = karatsuba(cut(a, i, block), cut(b, i, block), times);
        addAll(product, 2 * i, 1, own);
        for (int j = 0; j < i; j += block) {
          List<Element> cross = karatsuba(sum(a, j, i, block), sum(b, j, i, block), times);
          addAll(cross, 0, -1, diagonal.get(j / block));
          addAll(cross, 0, -1, own);
          addAll(product, i + j, 1, cross);
        }
        diagonal.add(own);
      }
      return product;
    }

    private static List<Element> cut(List<Element> polynomial, int from, int block) {
      return new ArrayList<>(polynomial.subList(from, Math.min(from + block, polynomial.size())));
    }

    private static List<Element> sum(List<Element> polynomial, int first, int second, int block) {
      List<Element> sum = cut(polynomial, first, block);
      addAll(sum, 0, 1, cut(polynomial, second, block));
      return sum;
    }

    private static void addAll(List<Element> to, int at, int sign, List<Element> parts) {
      for (int i = 0; i < parts.size(); i++) {
        add(to, at + i, parts.get(i).times(sign));
      }
    }

    private static void add(List<Element> to, int at, Element part) {
      to.set(at, to.get(at).plus(part));
    }
  }
}
