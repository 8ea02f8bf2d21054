/** Straight-line programs, and their evaluation in double, double-double and interval arithmetic and in batches. */
@NullMarked
package org.herald.solver.program;

import org.jspecify.annotations.NullMarked;
