/** Ranks the candidates, gives the best one its hardware, and has the simulator confirm it. */
@NullMarked
package org.herald.optimizer.verify;

import org.jspecify.annotations.NullMarked;
