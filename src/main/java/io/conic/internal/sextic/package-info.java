/** What the BLS12 and BN curves share: y^2 = x^3 + b, with a twist of degree six over F_p^2. */
@NullMarked
package io.conic.internal.sextic;

import org.jspecify.annotations.NullMarked;
