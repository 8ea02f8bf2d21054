/** Named states, and the superpositions closest to them. */
@NullMarked
package org.herald.optimizer.goal;

import org.jspecify.annotations.NullMarked;
