package org.herald.api.design;

/** What a sweep varies. */
public enum SweepParameter {
    /** The squeezing limit. */
    MAX_SQUEEZING_DB("maxSqueezingDb"),
    /** The strongest squeezer, held at exactly the value even where less would do better. */
    PINNED_SQUEEZING_DB("pinnedSqueezingDb"),
    /** The fidelity floor. */
    MIN_FIDELITY("minFidelity"),
    /** The number of photons detected. */
    PHOTONS("photons"),
    /** The least probability, at which the quality is optimised; it replaces any floor on the quality. */
    MIN_PROBABILITY("minProbability");

    private final String key;

    SweepParameter(String key) {
        this.key = key;
    }

    /** Its name in requests, results and tables. */
    public String key() {
        return key;
    }
}
