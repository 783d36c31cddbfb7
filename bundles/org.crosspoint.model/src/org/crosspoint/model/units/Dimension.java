package org.crosspoint.model.units;

/** What a unit measures. */
public enum Dimension {
    TIME("a time", "20ns, 1.5us or 20cycles"),
    SIZE("a size", "64B, 512b or 4flits"),
    FREQUENCY("a frequency", "800MHz or 1.2GHz"),
    DATA_RATE("a data rate", "12.8GB/s or 100Gb/s"),
    RATE("a rate of requests", "5/us or 0.01/cycle");

    private final String phrase;
    private final String examples;

    Dimension(String phrase, String examples) {
        this.phrase = phrase;
        this.examples = examples;
    }

    /** Such as {@code a time}. */
    public String phrase() {
        return phrase;
    }

    /** Such as {@code 800MHz or 1.2GHz}. */
    public String examples() {
        return examples;
    }

    /** Whether the clock is part of what its units mean. */
    boolean involvesTime() {
        return this != SIZE;
    }

    /** Whether the width is part of what its units mean. */
    boolean involvesData() {
        return this == SIZE || this == DATA_RATE;
    }
}
