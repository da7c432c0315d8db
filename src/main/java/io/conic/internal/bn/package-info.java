/** Barreto and Naehrig's curves. */
@NullMarked
package io.conic.internal.bn;

import org.jspecify.annotations.NullMarked;
