/**
 * What real detectors herald from a Gaussian state under loss, with exact gradients and no photon-number cutoff. It
 * knows nothing of searching or threads; docs/lossy-model.md has the mathematics.
 */
@NullMarked
package org.herald.optimizer.lossy;

import org.jspecify.annotations.NullMarked;
