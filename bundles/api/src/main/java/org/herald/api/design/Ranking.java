package org.herald.api.design;

/** Which of the top candidates becomes the design. */
public enum Ranking {
    /** The one that succeeds most often without loss. */
    PROBABILITY,
    /** The one with the highest fidelity under the request's or the profile's loss. */
    FIDELITY
}
