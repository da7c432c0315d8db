/**
 * The seam between the formulas and a faster back end. A formula is plain code on the fields that
 * it is given. A {@link io.conic.internal.compiled.Machine} compiles it, and then runs it on values
 * in a form of its own.
 */
@NullMarked
package io.conic.internal.compiled;

import org.jspecify.annotations.NullMarked;
