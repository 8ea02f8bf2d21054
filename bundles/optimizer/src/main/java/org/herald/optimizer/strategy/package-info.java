/** Carries out a plan: each stage takes the results for every pattern, and returns better ones. */
@NullMarked
package org.herald.optimizer.strategy;

import org.jspecify.annotations.NullMarked;
