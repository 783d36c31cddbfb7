package org.crosspoint.diagram.style;

/** The colours of everything that shows no figure. */
public enum Theme {
    LIGHT,
    DARK;

    /** The theme that suits a window with this background. */
    public static Theme on(Rgb background) {
        return background.ink().luminance() > 0 ? DARK : LIGHT;
    }

    public Rgb background() {
        return pick(0xffffff, 0x1e2024);
    }

    /** Behind the legend and the palette. */
    public Rgb panel() {
        return pick(0xf4f5f7, 0x2a2d33);
    }

    public Rgb text() {
        return pick(0x1f2328, 0xe6e8eb);
    }

    public Rgb faintText() {
        return pick(0x59636e, 0xa5adb8);
    }

    /** Outlines, and links without a figure. */
    public Rgb line() {
        return pick(0x6e7885, 0x8d96a3);
    }

    /** The outlines of nodes, which must not compete with the links. */
    public Rgb outline() {
        return pick(0x98a1ad, 0x69717d);
    }

    /** Links that the filter leaves out, and the band that shows a link's capacity. */
    public Rgb ghost() {
        return pick(0xe4e6ea, 0x33363d);
    }

    /** The mark of an element that has values of its own. */
    public Rgb ownValues() {
        return pick(0x0a66d6, 0x5aa9ff);
    }

    /** The colours come round again, but each domain also has its letter. */
    public Rgb clockDomain(String letter) {
        return switch ((letter.charAt(0) - 'A') % 4) {
            case 0 -> pick(0x007f73, 0x3fc9b9);
            case 1 -> pick(0x6f42c1, 0xb392f0);
            case 2 -> pick(0x6b6b00, 0xc9c94a);
            default -> pick(0x23579c, 0x8fb8f2);
        };
    }

    public Rgb processor() {
        return pick(0xdbe9fb, 0x2c4566);
    }

    public Rgb memory() {
        return pick(0xe2f2df, 0x2f4d39);
    }

    public Rgb switchBox() {
        return pick(0xeceef1, 0x383c44);
    }

    public Rgb selection() {
        return pick(0x0a66d6, 0x5aa9ff);
    }

    public Rgb route() {
        return pick(0x56b4e9, 0x3d8fc4);
    }

    /** The way of the replies, where {@link #route} is that of the requests. */
    public Rgb routeBack() {
        return pick(0x8a5cd6, 0xb392f0);
    }

    public Rgb passed() {
        return pick(0x1a7f37, 0x56d364);
    }

    public Rgb bottleneck() {
        return pick(0xd0189b, 0xff6ad5);
    }

    public Rgb error() {
        return pick(0xcf222e, 0xff6b6b);
    }

    public Rgb warning() {
        return pick(0xf0b400, 0xf5c842);
    }

    private Rgb pick(int light, int dark) {
        return Rgb.of(this == LIGHT ? light : dark);
    }
}
