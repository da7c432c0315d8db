/** The text forms in which keys travel: encodings, quotes and escapes, PEM, Base58 and JSON. */
@NullMarked
package io.conic.internal.key.text;

import org.jspecify.annotations.NullMarked;
