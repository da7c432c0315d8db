/** The Miller loop, the step formulas of each curve model, and the final exponentiation. */
@NullMarked
package io.conic.internal.pairing;

import org.jspecify.annotations.NullMarked;
