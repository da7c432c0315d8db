package io.conic.internal.pairing;

import io.conic.internal.arithmetic.Lazy;
import io.conic.internal.arithmetic.PowerChain;
import io.conic.internal.curve.Curve;
import io.conic.internal.curve.Cyclotomic;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Raises to (p^k - 1)/n. The easy part, (q - 1)(p^j + 1), takes one inversion and Frobenius maps
 * and lands in the cyclotomic subgroup, where squares are cheap and inverses free. The hard part is
 * what remains.
 */
public final class FinalExponentiation {

  private final Curve curve;

  /** The greatest power of two in k/2, or zero where that is all of it and p^j + 1 is left out. */
  private final int j;

  public FinalExponentiation(Curve curve) {
    this.curve = curve;

    int m = curve.fields().subfield().degree();
    j = Integer.lowestOneBit(m) % m;
  }

  /** The exact power. */
  public UnaryOperator<long[]> exact() {
    return withHardPart(this::exactDigits);
  }

  /** The power whose hard part has these digits in base p. The table may name a chain for them. */
  public UnaryOperator<long[]> withHardPart(Supplier<List<BigInteger>> digits) {
    Supplier<PowerChain> chain =
        new Lazy<>(
            () -> {
              List<BigInteger> base =
                  curve.parameters().has("chain")
                      ? curve.parameters().numbers("chain")
                      : List.of(curve.fields().base().modulus(), BigInteger.ONE);
              return new PowerChain(digits.get(), base.get(0), base.get(1));
            });
    return f -> {
      Cyclotomic g = curve.gt().layout(1);
      return g.store(chain.get().apply(g, easyPart(g, f), g.field()::frobenius), 0);
    };
  }

  /** Returns an element in the layout of g. */
  public long[] easyPart(Cyclotomic g, long[] f) {
    long[] unitary =
        g.product(g.inverse(g.field().load(f)), g.field().load(curve.fields().target().inverse(f)));
    return j > 0 ? g.product(unitary, g.frobenius(unitary, j)) : unitary;
  }

  private List<BigInteger> exactDigits() {
    BigInteger p = curve.fields().base().modulus();
    BigInteger rest = p.pow(curve.fields().subfield().degree()).add(BigInteger.ONE);
    rest = j > 0 ? rest.divide(p.pow(j).add(BigInteger.ONE)) : rest;
    return PowerChain.balancedDigits(rest.divide(curve.scalars().modulus()), p);
  }
}
