/**
 * What the pairings of every curve share: the Miller loop, Weierstrass steps and the final power.
 */
@NullMarked
package io.conic.internal.pairing;

import org.jspecify.annotations.NullMarked;
