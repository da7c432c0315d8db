/** Keys on BLS12-381 as verifiable credentials hold them: JSON Web Keys, Multikeys and did:key. */
@NullMarked
package io.conic.internal.key.jwk;

import org.jspecify.annotations.NullMarked;
