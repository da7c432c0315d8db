/** Short programs on the public API. */
@NullMarked
package io.conic.examples;

import org.jspecify.annotations.NullMarked;
