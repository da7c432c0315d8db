/** Writes the field kernels during the build. Nothing here is shipped. */
@NullMarked
package io.conic.generator;

import org.jspecify.annotations.NullMarked;
