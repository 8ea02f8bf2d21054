/** The control equations d_k(B) = wanted d_k of a single-mode target, and their roots. */
@NullMarked
package org.herald.optimizer.control;

import org.jspecify.annotations.NullMarked;
