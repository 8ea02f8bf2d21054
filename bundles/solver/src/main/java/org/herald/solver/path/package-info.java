/** Follows one path of a homotopy to its fate. */
@NullMarked
package org.herald.solver.path;

import org.jspecify.annotations.NullMarked;
