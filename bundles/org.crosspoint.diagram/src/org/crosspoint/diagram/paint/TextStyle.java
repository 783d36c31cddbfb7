package org.crosspoint.diagram.paint;

import org.crosspoint.diagram.style.Rgb;

/**
 * How text is set.
 *
 * @param size the font's em, in pixels
 */
public record TextStyle(double size, boolean bold, Rgb color, Align align) {
    /** The baseline lies this many ems below the middle of digits and capitals. */
    public static final double BASELINE = 0.36;

    /** Which part of the text stands at the given place. */
    public enum Align {
        START,
        MIDDLE,
        END;

        /** The share of the text's width that lies to the left of the place. */
        public double share() {
            return ordinal() / 2.0;
        }
    }

    public static TextStyle centred(double size, boolean bold, Rgb color) {
        return new TextStyle(size, bold, color, Align.MIDDLE);
    }

    public static TextStyle plain(double size, Rgb color) {
        return new TextStyle(size, false, color, Align.START);
    }
}
