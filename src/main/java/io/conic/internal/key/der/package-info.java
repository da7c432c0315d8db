/** DER, the binary form of X.509 and PKCS#8, held to limits and to its one canonical encoding. */
@NullMarked
package io.conic.internal.key.der;

import org.jspecify.annotations.NullMarked;
