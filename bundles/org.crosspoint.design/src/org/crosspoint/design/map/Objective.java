package org.crosspoint.design.map;

import java.util.Locale;

/** What a placement makes least. */
public enum Objective {
    /** The sum over all traffic of its data times the links between switches that it crosses. */
    HOPS,
    /** The mean response time under load. */
    LATENCY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
