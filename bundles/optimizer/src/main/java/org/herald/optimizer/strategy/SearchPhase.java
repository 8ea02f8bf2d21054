package org.herald.optimizer.strategy;

/** The occasions on which a run searches. */
enum SearchPhase {
    /** From the roots of square patterns that leave something free, or in doubt. */
    FROM_ROOTS("FROM_ROOTS", 1),
    /** On patterns whose roots are not isolated, or too many. */
    OPEN("OPEN", 1),
    /** Once more on patterns of which a sample was tracked; the open phase has done most of the work. */
    FROM_SAMPLE("FROM_SAMPLE", 0.25),
    /** From the roots of over-determined patterns that happen to reach the target. */
    FROM_SPECIAL_ROOTS("FROM_SPECIAL_ROOTS", 0.5);

    private final String savedName;
    private final double share;

    SearchPhase(String savedName, double share) {
        this.savedName = savedName;
        this.share = share;
    }

    /** Tells its work apart in a checkpoint. */
    String savedName() {
        return savedName;
    }

    /** Of the request's effort. */
    double share() {
        return share;
    }
}
