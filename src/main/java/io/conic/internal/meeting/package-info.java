/**
 * Signed Joux. Each party signs its ephemeral key together with an identifier that covers all three
 * identities, so that no offer can be moved to another meeting or another sender. The derived key
 * covers that identifier and the three ephemeral keys in the order of their senders.
 */
@NullMarked
package io.conic.internal.meeting;

import org.jspecify.annotations.NullMarked;
