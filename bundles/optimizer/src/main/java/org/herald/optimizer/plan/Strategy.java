package org.herald.optimizer.plan;

/** How a pattern's best design is looked for. */
public enum Strategy {
    /** Nothing to do: it is known to be out of reach, or is left out. */
    NONE,
    /** The target is itself a Gaussian state. */
    GAUSSIAN,
    /** One photon on one detector, which is a convex problem as a whole. */
    SINGLE_PHOTON,
    /** All roots of a square system. */
    ROOTS,
    /** All roots of an over-determined system. They rarely give a design, so they wait until the rest is done. */
    OVER_DETERMINED_ROOTS,
    /** A square system with too many paths: local searches, then a sample of the paths, or all if the request says so. */
    SAMPLED_ROOTS,
    /** Local searches. */
    SEARCH,
    /** Local searches under a floor, which also start from the roots of a nearby exact target. */
    SEARCH_FROM_ROOTS
}
