package org.crosspoint.analysis.display;

/** Text that is to be typed in a POSIX shell. */
public final class Shell {
    private Shell() {}

    /** The text as one word. */
    public static String quoted(String text) {
        return text.matches("[\\w./,:@+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
