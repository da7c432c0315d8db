package io.conic.builder;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.apfloat.FixedPrecisionApfloatHelper;

/**
 * Hilbert's class polynomial of a negative discriminant. Its roots are j((-b +
 * sqrt(discriminant))/2a) for the reduced forms a x^2 + b xy + c y^2. They are computed so
 * precisely that the coefficients round to the right whole numbers.
 */
final class ClassPolynomial {
  private static final int SPARE_DIGITS = 30;

  /** No j is farther than this from 1/q. */
  private static final int SLACK = 2079;

  private final int discriminant;
  private final long digits;
  private final FixedPrecisionApfloatHelper real;
  private final FixedPrecisionApcomplexHelper complex;

  /** It stands for (a, -b, c) too, if that is another reduced form, whose j is the conjugate. */
  private record Form(int a, int b, int c) {
    boolean isPair() {
      return b != 0 && b != a && a != c;
    }
  }

  private ClassPolynomial(int discriminant, List<Form> forms) {
    this.discriminant = discriminant;
    digits =
        SPARE_DIGITS
            + (long)
                forms.stream()
                    .mapToDouble(
                        form -> (form.isPair() ? 2 : 1) * (decay(form) + Math.log10(SLACK)))
                    .sum();
    real = new FixedPrecisionApfloatHelper(digits);
    complex = new FixedPrecisionApcomplexHelper(digits);
  }

  /** Returns the coefficients, from the constant term up. */
  static List<BigInteger> of(int discriminant) {
    List<Form> forms = new ArrayList<>();
    for (int a = 1; 3 * a * a <= -discriminant; a++) {
      for (int b = 0; b <= a; b++) {
        int c = (b * b - discriminant) / (4 * a);
        if (b * b - 4 * a * c == discriminant && c >= a && gcd(gcd(a, b), c) == 1) {
          forms.add(new Form(a, b, c));
        }
      }
    }
    return new ClassPolynomial(discriminant, forms).expand(forms);
  }

  private List<BigInteger> expand(List<Form> forms) {
    List<Apfloat> product = List.of(Apfloat.ONE);
    for (Form form : forms) {
      Apcomplex j = j(form);
      Apfloat minusJ = j.real().negate();
      product =
          times(
              product,
              form.isPair()
                  ? List.of(complex.norm(j), real.add(minusJ, minusJ), Apfloat.ONE)
                  : List.of(minusJ, Apfloat.ONE));
    }
    return product.stream().map(this::whole).toList();
  }

  /** With f = q (E(q^2)/E(q))^24 and Euler's function E, j is (256 f + 1)^3 / f. */
  private Apcomplex j(Form form) {
    Apfloat scale = real.divide(real.pi(), new Apfloat(-form.a));
    Apcomplex q =
        complex.exp(
            new Apcomplex(
                real.multiply(scale, real.sqrt(new Apfloat(-discriminant))),
                real.multiply(scale, new Apfloat(form.b))));
    Apcomplex ratio =
        complex.divide(euler(complex.multiply(q, q), 2 * decay(form)), euler(q, decay(form)));
    Apcomplex f = complex.multiply(q, complex.pow(ratio, 24));
    return complex.divide(
        complex.pow(complex.add(complex.multiply(f, new Apfloat(256)), Apfloat.ONE), 3), f);
  }

  /**
   * The product of all 1 - q^n, as the sum over the pentagonal numbers n (3n - 1)/2 and n (3n +
   * 1)/2.
   */
  private Apcomplex euler(Apcomplex q, double decay) {
    Apcomplex sum = Apcomplex.ONE;
    Apcomplex term = Apcomplex.ONE;
    Apcomplex power = Apcomplex.ONE;
    for (long n = 1; n * (3 * n - 1) * decay < 2.0 * digits; n++) {
      Apcomplex next = complex.multiply(power, q);
      Apcomplex first = complex.multiply(term, complex.multiply(power, next)).negate();
      term = complex.multiply(first, next);
      sum = complex.add(sum, complex.add(first, term));
      power = next;
    }
    return sum;
  }

  /** Returns by how many digits each power of q is smaller than the last. */
  private double decay(Form form) {
    return Math.PI * Math.sqrt(-discriminant) / form.a / Math.log(10);
  }

  private List<Apfloat> times(List<Apfloat> a, List<Apfloat> b) {
    List<Apfloat> product =
        new ArrayList<>(Collections.nCopies(a.size() + b.size() - 1, Apfloat.ZERO));
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        product.set(i + j, real.add(product.get(i + j), real.multiply(a.get(i), b.get(j))));
      }
    }
    return product;
  }

  private BigInteger whole(Apfloat value) {
    Apfloat nearest = value.add(new Apfloat("0.5", digits)).floor();
    if (ApfloatMath.abs(value.subtract(nearest)).doubleValue() > 1e-6) {
      throw new IllegalStateException(
          "the class polynomial of " + discriminant + " needs more digits");
    }
    return nearest.truncate().toBigInteger();
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
