/**
 * The vector back end. It has no formulas of its own: it records the scalar ones, and plans each as
 * a program of dot products, one in each lane, for a few generated kernels.
 */
@NullMarked
package io.conic.internal.lanes;

import org.jspecify.annotations.NullMarked;
