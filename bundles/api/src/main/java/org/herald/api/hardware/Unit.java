package org.herald.api.hardware;

/** What a channel's value means. */
public enum Unit {
    VOLTS("V"),
    MILLIAMPERES("mA"),
    MILLIWATTS("mW");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
