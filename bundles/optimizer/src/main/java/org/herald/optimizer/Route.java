package org.herald.optimizer;

/** How a pattern's best design is looked for. */
enum Route {
    /** Nothing to do: it is known to be out of reach, or is left out. */
    NONE,
    /** All roots of a square system. */
    ROOTS,
    /** All roots of an over-determined system. They rarely give a design, so they wait until the rest is done. */
    UNLIKELY_ROOTS,
    /** A square system with too many paths: local searches, then a sample of the paths, or all if the request says so. */
    MANY_ROOTS,
    /** Local searches. */
    SEARCH,
    /** Local searches under a floor, which also start from the roots of a nearby exact target. */
    SEARCH_FROM_ROOTS
}
