/** The damping by the route of the paper: all roots of the extremal equations, through the solver service. */
@NullMarked
package org.herald.optimizer.polynomial;

import org.jspecify.annotations.NullMarked;
