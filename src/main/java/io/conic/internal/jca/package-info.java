/** The JCA services: state machines and exceptions, without mathematics. */
@NullMarked
package io.conic.internal.jca;

import org.jspecify.annotations.NullMarked;
