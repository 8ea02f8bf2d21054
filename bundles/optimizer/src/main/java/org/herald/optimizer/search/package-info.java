/** Constrained local searches from many starts, on any {@link org.herald.optimizer.search.Model}. No optics here. */
@NullMarked
package org.herald.optimizer.search;

import org.jspecify.annotations.NullMarked;
