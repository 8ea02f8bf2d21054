package org.herald.api.hardware;

/** What a channel does to the light, which decides when it may be written. */
public enum ChannelKind {
    /** It steers light, as a heater does. */
    PHASE,
    /** It makes light, as a pump does. It falls before any phase changes, and rises after all have settled. */
    LIGHT
}
