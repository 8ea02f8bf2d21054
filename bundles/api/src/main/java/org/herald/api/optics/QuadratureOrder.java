package org.herald.api.optics;

/** How the rows of a covariance matrix list the quadratures. */
public enum QuadratureOrder {
    /** Every mode's x, and then every mode's p. */
    XXPP,
    /** Each mode's x and p in turn. */
    XPXP
}
