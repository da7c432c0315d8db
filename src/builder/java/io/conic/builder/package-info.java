/**
 * Builds and checks pairing-friendly Edwards curves, as in the paper's section 7. Nothing here is
 * shipped.
 */
@NullMarked
package io.conic.builder;

import org.jspecify.annotations.NullMarked;
