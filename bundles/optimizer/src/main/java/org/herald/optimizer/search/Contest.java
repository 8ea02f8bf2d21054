package org.herald.optimizer.search;

/** The occasions on which a run searches. Their names tell their work apart in a checkpoint. */
public enum Contest {
    /** From the roots of square patterns that leave something free. */
    FROM_ROOTS(1),
    /** On patterns whose roots are not isolated, or too many. */
    OPEN(1),
    /** Once more on patterns of which a sample was tracked; the open contest has done most of the work. */
    FROM_SAMPLE(0.25),
    /** From the roots of over-determined patterns that happen to reach the target. */
    FROM_SPECIAL_ROOTS(0.5);

    private final double share;

    Contest(double share) {
        this.share = share;
    }

    /** Of the request's effort. */
    double share() {
        return share;
    }
}
