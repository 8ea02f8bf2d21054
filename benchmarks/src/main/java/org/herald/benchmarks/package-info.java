/** Speed measurements beside PHCpack. */
@NullMarked
package org.herald.benchmarks;

import org.jspecify.annotations.NullMarked;
