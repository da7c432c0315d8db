/** A conformance suite for providers of Joux and BLS, which it reaches through JCA alone. */
@NullMarked
package io.conic.conformance;

import org.jspecify.annotations.NullMarked;
