/** What Conic's keys offer beyond JCA's key interfaces. */
@NullMarked
package io.conic.interfaces;

import org.jspecify.annotations.NullMarked;
