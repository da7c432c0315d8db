package io.conic.internal.arithmetic;

import java.math.BigInteger;
import java.util.function.BiConsumer;

/**
 * A cheap map that multiplies a group by {@code eigenvalue}. Writing a scalar in that base turns
 * one long multiplication into several short ones with shared doublings.
 *
 * @param map sets its first argument, a new element, to the image of its second
 * @param parts how many digits in that base any scalar has
 */
public record Endomorphism<E>(BiConsumer<E, E> map, BigInteger eigenvalue, int parts) {}
