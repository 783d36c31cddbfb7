package org.crosspoint.chart;

import java.util.regex.Pattern;

/** Users' text as a chart can show it. */
final class Labels {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private Labels() {}

    /** Without the characters that XML forbids. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    static String shortened(String text, int length) {
        return printable(text.length() <= length ? text : text.substring(0, length - 1) + "\u2026");
    }
}
