package org.herald.api.design;

/** How much is known about a design's probability. */
public enum Optimality {
    /** Every solution of every pattern considered was accounted for, and each damping solved to optimality. */
    GLOBAL,
    /** Anything less: a better set-up may exist. */
    BEST_FOUND
}
