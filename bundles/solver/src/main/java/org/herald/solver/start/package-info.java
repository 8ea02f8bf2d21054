/** Start systems and their roots. */
@NullMarked
package org.herald.solver.start;

import org.jspecify.annotations.NullMarked;
