/** The state that a Gaussian state heralds, and its derivatives. Matrices are stored as in ComplexArrays. */
@NullMarked
package org.herald.optimizer.state;

import org.jspecify.annotations.NullMarked;
