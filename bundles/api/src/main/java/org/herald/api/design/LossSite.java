package org.herald.api.design;

/** Where the loss lies that a {@link LossLimit} is about. */
public enum LossSite {
    /** On the signal modes; the heralds keep the request's transmission. */
    SIGNAL,
    /** On the heralding modes; the signal keeps the request's transmission. */
    HERALDS,
    /** On the signal and the heralding modes alike. */
    BOTH
}
