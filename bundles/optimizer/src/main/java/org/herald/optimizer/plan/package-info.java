/** Which photon numbers, detectors and patterns to try, and by which strategy. */
@NullMarked
package org.herald.optimizer.plan;

import org.jspecify.annotations.NullMarked;
