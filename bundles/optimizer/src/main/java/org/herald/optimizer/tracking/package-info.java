/** Finds a pattern's roots range by range, and accounts for every path. */
@NullMarked
package org.herald.optimizer.tracking;

import org.jspecify.annotations.NullMarked;
