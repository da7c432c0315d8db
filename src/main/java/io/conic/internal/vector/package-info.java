/**
 * The vector back end, and the choice of back end. It holds a field element as its residues modulo
 * a few small primes, one in each lane, so that a product is taken lane by lane. It has no formulas
 * of its own. {@code Trace} records a scalar one as polynomials, {@code Reductions} picks the
 * values that are reduced, {@code Planner} turns them into bounded kernel calls, and {@code
 * Program} runs those. docs/internals/vector.md shows why the arithmetic is exact.
 */
@NullMarked
package io.conic.internal.vector;

import org.jspecify.annotations.NullMarked;
