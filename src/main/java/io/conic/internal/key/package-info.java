/** Keys, their types and their standard encodings. */
@NullMarked
package io.conic.internal.key;

import org.jspecify.annotations.NullMarked;
