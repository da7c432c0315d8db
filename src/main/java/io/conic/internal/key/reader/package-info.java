/** Recognises the form in which a key comes. {@code Formats} is the list of them. */
@NullMarked
package io.conic.internal.key.reader;

import org.jspecify.annotations.NullMarked;
