/** Keys under a password: encrypted PKCS#8 and Ethereum's keystores. */
@NullMarked
package io.conic.internal.key.encrypted;

import org.jspecify.annotations.NullMarked;
