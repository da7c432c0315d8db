/** The named curves and their groups: points, encodings, membership tests and hashing. */
@NullMarked
package io.conic.internal.curve;

import org.jspecify.annotations.NullMarked;
