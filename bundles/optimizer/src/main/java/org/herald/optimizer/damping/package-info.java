/** From a control matrix B to the damping X that heralds its state most often. */
@NullMarked
package org.herald.optimizer.damping;

import org.jspecify.annotations.NullMarked;
