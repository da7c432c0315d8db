package io.conic.internal.math.pairing;

import io.conic.internal.math.arithmetic.GroupExpression;
import io.conic.internal.math.arithmetic.GroupLaw;
import io.conic.internal.math.arithmetic.Layout;
import io.conic.internal.math.arithmetic.PowerChain;
import io.conic.internal.math.group.Curve;
import io.conic.internal.support.Lazy;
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
                      : List.of(curve.fields().fp().modulus(), BigInteger.ONE);
              return new PowerChain(digits.get(), base.get(0), base.get(1));
            });
    return f -> raise(curve.gt().layout(1), f, chain.get());
  }

  private <E> long[] raise(Layout<long[], E> layout, long[] f, PowerChain chain) {
    GroupLaw<E> law = layout.law();
    return layout.store(
        chain.apply(law, easyPart(layout, f), (r, a) -> curve.gt().frobenius(law, r, a)));
  }

  /** Returns an element in one of GT's layouts. */
  public <E> E easyPart(Layout<long[], E> layout, long[] f) {
    GroupExpression.Operations<E> g = GroupExpression.under(layout.law());
    E unitary = g.minus(layout.load(curve.fields().target().inverse(f)), layout.load(f));
    return j > 0 ? g.plus(unitary, frobenius(layout.law(), unitary, j)) : unitary;
  }

  /** Returns a^(p^times). */
  public <E> E frobenius(GroupLaw<E> law, E a, int times) {
    E image = law.copy(a);
    for (int i = 0; i < times; i++) {
      curve.gt().frobenius(law, image, image);
    }
    return image;
  }

  private List<BigInteger> exactDigits() {
    BigInteger p = curve.fields().fp().modulus();
    BigInteger rest = p.pow(curve.fields().subfield().degree()).add(BigInteger.ONE);
    rest = j > 0 ? rest.divide(p.pow(j).add(BigInteger.ONE)) : rest;
    return PowerChain.balancedDigits(rest.divide(curve.scalars().modulus()), p);
  }
}
