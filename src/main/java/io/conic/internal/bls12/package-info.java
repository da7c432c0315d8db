/** Barreto, Lynn and Scott's curves of embedding degree 12. */
@NullMarked
package io.conic.internal.bls12;

import org.jspecify.annotations.NullMarked;
