/** The solver service: runs sets of paths on threads, repairs jumps and gathers the roots. */
@NullMarked
package org.herald.solver;

import org.jspecify.annotations.NullMarked;
