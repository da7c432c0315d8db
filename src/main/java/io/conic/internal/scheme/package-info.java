/**
 * The schemes, each in a package of its own, and the keys that they share. A scheme works on any
 * curve's groups, and knows nothing of JCA or of files. All rest on e([a]P, [b]Q) = e(P, Q)^(ab).
 */
@NullMarked
package io.conic.internal.scheme;

import org.jspecify.annotations.NullMarked;
