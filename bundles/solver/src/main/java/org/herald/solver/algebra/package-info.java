/** Scaling, evaluation and the small linear algebra of the inner loop. */
@NullMarked
package org.herald.solver.algebra;

import org.jspecify.annotations.NullMarked;
