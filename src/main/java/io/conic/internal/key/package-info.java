/** Keys and the forms in which they are stored. */
@NullMarked
package io.conic.internal.key;

import org.jspecify.annotations.NullMarked;
