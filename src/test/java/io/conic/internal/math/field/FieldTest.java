package io.conic.internal.math.field;

import static io.conic.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conic.internal.math.arithmetic.Layout;
import io.conic.testing.EveryCurve;
import io.conic.testing.EveryEdwardsCurve;
import io.conic.testing.EverySexticCurve;
import io.conic.testing.Samples;
import io.conic.testing.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.bouncycastle.util.BigIntegers;
import org.junit.jupiter.api.Test;

class FieldTest {
  private static final int ROUNDS = 400;

  private static List<Field> fields(String curve) {
    Fields fields = Fields.of(curve);
    List<Field> all =
        new ArrayList<>(List.of(fields.scalars(), fields.fp(), fields.subfield(), fields.target()));
    if (!curve.startsWith("Ed")) {
      all.add(Fields.of(curve).sextic().twist());
    }
    return all;
  }

  @EveryEdwardsCurve
  void theModuliAreTheOracles(String curve) {
    assertEquals(new BigInteger(Vectors.oracle(curve).text("p")), Fields.of(curve).fp().modulus());
    assertEquals(
        new BigInteger(Vectors.oracle(curve).text("n")), Fields.of(curve).scalars().modulus());
  }

  @EveryCurve
  void arithmeticAgreesWithBigIntegerAndStaysInRange(String curve) {
    int weight = curve.startsWith("Ed") ? 10 : 40;
    for (Field field : fields(curve)) {
      Operands operands = new Operands(field.prime());
      Polynomials model = Polynomials.of(curve, field);
      for (int round = 0; round < ROUNDS; round++) {
        long[] a = operands.next(field, round);
        long[] b = operands.next(field, round / 4);
        long[] c = operands.next(field.prime(), round);
        BigInteger[] x = operands.read(a);
        BigInteger[] y = operands.read(b);
        assertArrayEquals(model.combine(1, x, 1, y), operands.read(field.sum(a, b)));
        assertArrayEquals(model.combine(1, x, -1, y), operands.read(field.difference(a, b)));
        assertArrayEquals(model.multiply(x, y), operands.read(field.product(a, b)));
        assertArrayEquals(model.multiply(x, x), operands.read(field.squared(a)));
        assertArrayEquals(
            model.multiply(x, operands.read(field.embed(c))), operands.read(field.scaled(a, c)));
        int most = field == Fields.of(curve).scalars() ? 10 : weight;
        int s = round % (2 * most + 1) - most;
        int t = (most - Math.abs(s)) * (round % 3 == 0 ? 1 : -1);
        field.combine(a, s, a, t, b);
        assertArrayEquals(model.combine(s, x, t, y), operands.read(a));
        field.multiply(b, b, b);
        assertArrayEquals(
            model.multiply(y, y), operands.read(b), "a result may overwrite its operands");
      }
    }
  }

  /** Their runs of equal bits empty whole limbs, and end the steps early. */
  @EveryCurve
  void publicInversesOfPowersOfTwoAndTheirNeighbours(String curve) {
    PrimeField fp = Fields.of(curve).fp();
    BigInteger overRadix = fp.radix().modInverse(fp.modulus());
    for (int bit = 1; bit < fp.modulus().bitLength() - 1; bit++) {
      for (int offset = -1; offset <= 1; offset++) {
        BigInteger stored = BigInteger.ONE.shiftLeft(bit).add(BigInteger.valueOf(offset));
        BigInteger x = (bit % 2 == 0 ? stored : stored.negate()).multiply(overRadix);
        long[] r = fp.valueOf(x);
        fp.invertPublic(r, r);
        assertEquals(x.modInverse(fp.modulus()), fp.number(r));
      }
    }
  }

  @EveryCurve
  void inversesAndFrobeniusAgreeWithBigInteger(String curve) {
    for (Field field : fields(curve)) {
      Operands operands = new Operands(field.prime());
      Polynomials model = Polynomials.of(curve, field);
      for (int round = 0; round < ROUNDS / field.degree(); round++) {
        long[] a = operands.next(field, round);
        BigInteger[] x = operands.read(a);
        boolean zero = Arrays.stream(x).allMatch(c -> c.signum() == 0);
        assertEquals(zero ? -1 : 0, field.isZero(a));
        BigInteger[] inverse = operands.read(field.inverse(a));
        assertArrayEquals(
            zero ? x : operands.read(field.one()), zero ? inverse : model.multiply(x, inverse));
        if (field instanceof PrimeField prime) {
          long[] r = prime.zero();
          prime.invertPublic(r, a);
          assertEquals(zero ? x[0] : x[0].modInverse(prime.modulus()), operands.read(r)[0]);
        }
        if (round < 3) {
          field.frobenius(a, a);
          assertArrayEquals(model.power(x, field.prime().modulus()), operands.read(a));
        }
      }
    }
  }

  @EveryCurve
  void sparseProductsAgreeWithFullOnes(String curve) {
    Subfield half = Fields.of(curve).subfield();
    TargetField full = Fields.of(curve).target();
    Operands operands = new Operands(half.prime());
    Polynomials model = Polynomials.of(curve, full);
    for (int round = 0; round < ROUNDS; round++) {
      long[] f = operands.next(full, round);
      long[] b = operands.next(half, round / 4);
      long[] s = operands.next(half.prime(), round);
      long[] r = f.clone();
      full.multiplyByLine(r, r, b, s);
      assertArrayEquals(
          model.multiply(operands.read(f), operands.read(full.embed(b, s))), operands.read(r));

      long[] a = operands.next(half, round);
      long[] z = operands.next(half.prime(), round / 4);
      long[] expected = half.sum(half.scaled(a, s), half.scaled(b, z));
      half.dot(a, s, a, z, b);
      assertArrayEquals(operands.read(expected), operands.read(a));
    }
  }

  @EverySexticCurve
  void twistLinesAgreeWithFullProducts(String curve) {
    SexticField full = Fields.of(curve).sextic();
    ComplexField fp2 = full.twist();
    Operands operands = new Operands(full.prime());
    Polynomials model = Polynomials.of(curve, full);
    long[] o = fp2.zero();
    for (int round = 0; round < ROUNDS; round++) {
      long[] f = operands.next(full, round);
      long[] l1 = operands.next(fp2, round / 4);
      long[] lx = operands.next(fp2, round / 4);
      long[] ly = operands.next(fp2, round / 4);
      Function<long[], BigInteger[]> expected =
          y ->
              model.multiply(
                  operands.read(f),
                  operands.read(
                      curve.equals("BN254")
                          ? full.embed(y, o, o, lx, l1)
                          : full.embed(l1, lx, o, o, y)));
      long[] r = f.clone();
      full.multiplyByTwistLine(r, r, ly, lx, l1);
      assertArrayEquals(expected.apply(ly), operands.read(r));
      r = f.clone();
      full.multiplyByMonicLine(r, r, lx, l1);
      assertArrayEquals(expected.apply(fp2.one()), operands.read(r));
    }
  }

  @EveryCurve
  void bytesAgreeWithBigInteger(String curve) {
    PrimeField field = Fields.of(curve).fp();
    BigInteger p = field.modulus();
    Operands operands = new Operands(field);
    Samples samples = new Samples();
    for (int round = 0; round < ROUNDS; round++) {
      long[] a = operands.next(field, round);
      BigInteger x = operands.read(a)[0];
      assertEquals(x, new BigInteger(1, field.encode(a)));
      assertEquals(x, operands.read(field.decode(field.encode(a)))[0]);
      assertEquals(x.testBit(0) ? -1 : 0, field.sign(a));
      assertEquals(x.compareTo(p.shiftRight(1)) > 0 ? -1 : 0, field.isInUpperHalf(a));
      byte[] bytes = samples.bytes(round + 1);
      assertEquals(
          new BigInteger(1, bytes, 1, round).mod(p),
          operands.read(field.reduce(bytes, 1, round))[0]);
    }
    byte[] modulus = BigIntegers.asUnsignedByteArray(field.encodedLength(), p);
    assertRefused(IllegalArgumentException.class, "out of range", () -> field.decode(modulus));
  }

  @EveryEdwardsCurve
  void squareRootsOnTheEdwardsCurves(String curve) {
    PrimeField base = Fields.of(curve).fp();
    Subfield half = Fields.of(curve).subfield();
    long[] z = base.valueOf(Long.parseLong(Vectors.oracle(curve).text("elligatorZ")));
    assertRoots(base, SquareRoot.of(base, z, FieldTest::powers), z);
    assertRoots(
        half,
        SquareRoot.of(half, z, FieldTest::powers),
        half.degree() % 2 == 1 ? half.embed(z) : half.timesGenerator(half.one()));
  }

  @Test
  void squareRootsOnBls12() {
    ComplexField fp2 = Fields.of("BLS12-381").sextic().twist();
    long[] eleven = fp2.prime().valueOf(11);
    assertRoots(fp2.prime(), SquareRoot.of(fp2.prime(), eleven, FieldTest::powers), eleven);
    long[] z = fp2.embed(fp2.prime().valueOf(-2), fp2.prime().valueOf(-1));
    assertRoots(fp2, SquareRoot.of(fp2, z, FieldTest::powers), z);
  }

  private static void assertRoots(Field field, SquareRoot roots, long[] nonSquare) {
    Operands operands = new Operands(field.prime());
    List<long[]> values = new ArrayList<>(List.of(field.zero(), field.one()));
    for (int round = 0; round < 8; round++) {
      values.add(operands.next(field, round));
      values.add(field.embed(operands.next(field.prime(), 0)));
      values.add(
          field.degree() == 1
              ? field.one()
              : field.embed(field.prime().zero(), operands.next(field.prime(), 0)));
    }
    for (long[] value : values) {
      long[] square = field.squared(value);
      SquareRoot.Root root = roots.root(square);
      assertEquals(-1, root.isSquare());
      assertArrayEquals(operands.read(square), operands.read(field.squared(root.value())));
      long[] other = field.product(square, nonSquare);
      root = roots.root(other);
      assertEquals(field.isZero(value), root.isSquare());
      assertArrayEquals(
          operands.read(field.product(other, nonSquare)),
          operands.read(field.squared(root.value())));
    }
  }

  private static Powers powers(Field field) {
    return Layout.plain(field::units)::multiplyEach;
  }
}
