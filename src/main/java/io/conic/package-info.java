/** The provider, and plain calls for what JCA has no interface for. */
@NullMarked
package io.conic;

import org.jspecify.annotations.NullMarked;
