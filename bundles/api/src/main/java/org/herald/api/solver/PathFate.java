package org.herald.api.solver;

/** How a path ended. */
public enum PathFate {
    /** At a simple isolated root. */
    REGULAR,
    /** At an isolated root of multiplicity above one. */
    SINGULAR,
    /** On a curve or a larger set of solutions. */
    NON_ISOLATED,
    /** At infinity. */
    DIVERGED,
    /** At a point that solves the square system made from an over-determined one, but not the system itself. */
    EXTRANEOUS,
    /** Lost, or not told apart from a path to a huge root, or still sharing a simple root with another path after every repair. A root may be missing. */
    FAILED,
    /** Not finished, because the caller asked to stop. */
    STOPPED
}
