package org.herald.api.design;

/** What is known about one pattern. */
public enum PatternStatus {
    /** Every configuration was found, and each one's best damping. */
    SOLVED,
    /** It reaches the target and was searched, but a better configuration may exist. */
    SEARCHED,
    /** It cannot reach the target within the request's limits. */
    UNREACHABLE,
    /** A search found no configuration, which does not prove that there is none. */
    NOT_FOUND,
    /** The run ended, or its budget was spent, before this pattern's turn. */
    NOT_SEARCHED
}
