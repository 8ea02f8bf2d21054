/** Proofs that points approximate distinct simple roots. */
@NullMarked
package org.herald.solver.certify;

import org.jspecify.annotations.NullMarked;
