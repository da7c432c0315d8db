/** JMH benchmarks of Conic and its peers, and the table made from them. */
@NullMarked
package io.conic.benchmarks;

import org.jspecify.annotations.NullMarked;
