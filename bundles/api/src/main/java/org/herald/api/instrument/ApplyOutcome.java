package org.herald.api.instrument;

/** How an apply ended. */
public enum ApplyOutcome {
    /** A dry run in which every check passed. */
    CHECKED,
    /** Every channel was written and read back. */
    APPLIED,
    /** A check failed, and nothing was written. */
    REFUSED,
    /** A write or a readback failed, and every channel is back at its earlier value. */
    RESTORED,
    /** A write or a readback failed, and so did restoring: some channels need attention. */
    NOT_RESTORED;

    public boolean succeeded() {
        return this == CHECKED || this == APPLIED;
    }
}
