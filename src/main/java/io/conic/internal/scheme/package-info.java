/** Joux and BLS, each written once over a bilinear group. */
@NullMarked
package io.conic.internal.scheme;

import org.jspecify.annotations.NullMarked;
