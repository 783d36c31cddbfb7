package org.crosspoint.tests.accuracy;

/** The kinds of random system. Consecutive seeds take them in turn. */
enum Family {
    OPEN("Open"),
    CLOSED("Closed"),
    STREAMS("Streams"),
    CLASSES("Classes"),
    BURSTS("Bursts");

    final String title;

    Family(String title) {
        this.title = title;
    }

    static Family of(int seed) {
        return values()[Math.floorMod(seed, values().length)];
    }

    boolean hasStreams() {
        return this != OPEN && this != CLOSED;
    }
}
