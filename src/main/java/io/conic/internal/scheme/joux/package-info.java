/**
 * Joux's key agreement. Three parties publish multiples by a, b and c, and each reaches e(G1,
 * G2)^(abc).
 */
@NullMarked
package io.conic.internal.scheme.joux;

import org.jspecify.annotations.NullMarked;
