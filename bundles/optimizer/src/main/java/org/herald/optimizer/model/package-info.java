/** The probability and the fidelity that a Gaussian state gives without loss, as models for the search. */
@NullMarked
package org.herald.optimizer.model;

import org.jspecify.annotations.NullMarked;
