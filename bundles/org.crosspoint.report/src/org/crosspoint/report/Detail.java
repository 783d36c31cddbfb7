package org.crosspoint.report;

/** The long parts of a result, which are written only on request. */
public enum Detail {
    /** Every element and virtual channel in a table. CSV and JSON always have them. */
    ELEMENTS,
    /** The figures of each pair of processor and memory. */
    FLOWS,
    /** The points of each distribution. */
    DISTRIBUTIONS
}
