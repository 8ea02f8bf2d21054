package org.herald.api.design;

/** What a sweep varies. */
public enum SweepParameter {
    /** The squeezing limit. */
    MAX_SQUEEZING_DB,
    /** The strongest squeezer, held at exactly the value even where less would do better. */
    PINNED_SQUEEZING_DB,
    /** The fidelity floor. */
    MIN_FIDELITY,
    /** The number of photons detected. */
    PHOTONS,
    /** The least probability, at which the quality is optimised; it replaces any floor on the quality. */
    MIN_PROBABILITY
}
