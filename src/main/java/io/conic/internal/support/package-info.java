/** Lists, lazy values, checked items and threads. Nothing here is mathematics. */
@NullMarked
package io.conic.internal.support;

import org.jspecify.annotations.NullMarked;
