package org.herald.api.hardware;

/** The phase that the power in the heater on channel {@code from} adds at the heater on channel {@code to}. */
public record Crosstalk(String from, String to, double radiansPerWatt) {
    public Crosstalk {
        Checks.finite("radiansPerWatt", radiansPerWatt);
        Checks.require(!from.equals(to), "to", "another channel than from", to);
    }
}
