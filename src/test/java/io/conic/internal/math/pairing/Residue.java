package io.conic.internal.math.pairing;

import io.conic.internal.math.field.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;

/** A number modulo p on BigInteger, in which reference formulas read as they are printed. */
record Residue(BigInteger value, BigInteger p) {
  Residue {
    value = value.mod(p);
  }

  static Residue of(PrimeField field, long[] element) {
    return new Residue(new BigInteger(1, field.encode(element)), field.modulus());
  }

  Residue constant(long other) {
    return new Residue(BigInteger.valueOf(other), p);
  }

  Residue plus(Residue other) {
    return new Residue(value.add(other.value), p);
  }

  Residue minus(Residue other) {
    return new Residue(value.subtract(other.value), p);
  }

  Residue times(Residue... others) {
    return new Residue(
        Arrays.stream(others).map(Residue::value).reduce(value, BigInteger::multiply), p);
  }

  Residue over(Residue other) {
    return new Residue(value.multiply(other.value.modInverse(p)), p);
  }
}
