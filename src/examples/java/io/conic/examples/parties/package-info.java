/** The parts of the example {@code ThreeParties}. */
@NullMarked
package io.conic.examples.parties;

import org.jspecify.annotations.NullMarked;
