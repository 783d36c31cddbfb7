package org.crosspoint.diagram.style;

/** An opaque colour, each part from 0 to 255. */
public record Rgb(int red, int green, int blue) {
    private static final Rgb BLACK = of(0x000000);
    private static final Rgb WHITE = of(0xffffff);

    /** Up to this luminance white has a contrast ratio of 3 or more (WCAG 2), and reads better than black. */
    private static final double MIDDLE = 0.3;

    public static Rgb of(int packed) {
        return new Rgb(packed >> 16 & 255, packed >> 8 & 255, packed & 255);
    }

    public Rgb towards(Rgb other, double share) {
        return new Rgb(mix(red, other.red, share), mix(green, other.green, share), mix(blue, other.blue, share));
    }

    /** Relative luminance as WCAG 2 defines it, from 0 to 1. */
    public double luminance() {
        return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
    }

    /** Black or white, whichever is easier to read on this colour. */
    public Rgb ink() {
        return luminance() > MIDDLE ? BLACK : WHITE;
    }

    /** Such as {@code #21918c}. */
    public String hex() {
        return "#"
                + Integer.toHexString(1 << 24 | red << 16 | green << 8 | blue).substring(1);
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }

    private static double linear(int part) {
        double value = part / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
