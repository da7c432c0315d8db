package io.conic.builder;

import java.math.BigInteger;
import java.util.List;

/**
 * The numbers that a family promises, before any curve with them is known.
 *
 * @param discriminant the D of complex multiplication: 4p - t^2 is D times a square, for the trace
 *     t
 * @param chain for the table's entry; empty if the family has none
 */
record Blueprint(
    int k,
    BigInteger p,
    BigInteger n,
    BigInteger cofactor,
    int discriminant,
    List<BigInteger> chain) {}
