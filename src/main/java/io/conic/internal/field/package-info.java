/** Prime fields and their extensions, on kernels that the build generates. */
@NullMarked
package io.conic.internal.field;

import org.jspecify.annotations.NullMarked;
