/** Key and parameter specifications for Conic's services. */
@NullMarked
package io.conic.spec;

import org.jspecify.annotations.NullMarked;
