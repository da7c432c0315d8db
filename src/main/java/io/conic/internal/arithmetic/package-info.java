/** Masks, limbs, lists, and the multiplication algorithms that every group shares. */
@NullMarked
package io.conic.internal.arithmetic;

import org.jspecify.annotations.NullMarked;
