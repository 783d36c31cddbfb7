package org.crosspoint.analysis.result;

/** What a metric is measured in. */
public enum Unit {
    /** From 0 to 1. */
    SHARE("share"),
    CYCLES("cycles"),
    CYCLES_SQUARED("cycles^2"),
    CYCLES_CUBED("cycles^3"),
    PER_CYCLE("per cycle"),
    MESSAGES("messages"),
    HOPS("hops"),
    /** A count or ratio that may exceed 1. */
    NUMBER(""),
    BYTES_PER_SECOND("B/s");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
