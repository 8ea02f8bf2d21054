package org.herald.api.design;

/** How the best damping of a control matrix is found. */
public enum DampingMethod {
    /** Newton's method on a convex problem: the fastest. */
    CONVEX,
    /** The paper's route, through all roots of the extremal equations: an independent check. */
    POLYNOMIAL
}
