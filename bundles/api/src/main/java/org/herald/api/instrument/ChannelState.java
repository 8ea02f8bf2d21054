package org.herald.api.instrument;

/** Where an apply left one channel. */
public enum ChannelState {
    /** It was not written. */
    UNTOUCHED,
    /** It failed its check, and was not written. */
    REFUSED,
    /** It holds its setpoint. */
    APPLIED,
    /** It is back at its earlier value. */
    RESTORED,
    /** It may have been changed, and could not be confirmed at its earlier value. */
    UNKNOWN
}
