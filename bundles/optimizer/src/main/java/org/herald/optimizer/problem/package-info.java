/** What one design has to achieve, and what has been found for it so far. */
@NullMarked
package org.herald.optimizer.problem;

import org.jspecify.annotations.NullMarked;
