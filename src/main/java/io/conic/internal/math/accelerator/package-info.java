/**
 * The seam between the formulas and a faster back end. A formula is plain code on the fields that
 * it is given. A {@link io.conic.internal.math.accelerator.Machine} compiles it, and then runs it
 * on values in a form of its own.
 */
@NullMarked
package io.conic.internal.math.accelerator;

import org.jspecify.annotations.NullMarked;
