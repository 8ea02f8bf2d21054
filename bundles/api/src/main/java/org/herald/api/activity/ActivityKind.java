package org.herald.api.activity;

/** The calls that a host tells of. */
public enum ActivityKind {
    DESIGN,
    /** A sweep or a front. */
    SWEEP,
    TOLERANCE,
    /** Dry runs too. */
    APPLY,
    RESTORE
}
