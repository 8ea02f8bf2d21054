/**
 * Designs for a real lab: under loss, with real detectors, by any figure of merit and on several patterns. It chooses the
 * patterns, searches the lossy model, and has the simulator confirm the answer.
 */
@NullMarked
package org.herald.optimizer.lab;

import org.jspecify.annotations.NullMarked;
