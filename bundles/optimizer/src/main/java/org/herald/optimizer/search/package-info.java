/** Local searches from many starts, for problems whose solutions are not isolated. */
@NullMarked
package org.herald.optimizer.search;

import org.jspecify.annotations.NullMarked;
