/** Threads, stopping and checkpoints of one call. */
@NullMarked
package org.herald.optimizer.run;

import org.jspecify.annotations.NullMarked;
