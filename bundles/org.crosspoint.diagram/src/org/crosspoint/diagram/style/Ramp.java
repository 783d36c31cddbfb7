package org.crosspoint.diagram.style;

import java.util.Arrays;
import java.util.List;

/** Colours from low to high. Luminance changes one way throughout, so the order needs no colour vision. */
public enum Ramp {
    /** Viridis (van der Walt and Smith): dim is little and bright is much. */
    BRIGHTNESS(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
    /** The same backwards, so that dim is also the worse end of a time. */
    DIMNESS(0xfde725, 0xaddc30, 0x5ec962, 0x28ae80, 0x21918c, 0x2c728e, 0x3b528b, 0x472d7b, 0x440154),
    HEAT_ON_LIGHT(0xc9c2b4, 0xe6a04a, 0xdd6622, 0xb52b23, 0x6b0a28),
    HEAT_ON_DARK(0x635d58, 0x9a6238, 0xcc6c20, 0xfa9d3c, 0xffe0b0);

    private final List<Rgb> stops;

    Ramp(int... stops) {
        this.stops = Arrays.stream(stops).mapToObj(Rgb::of).toList();
    }

    /** The ramp for load, on which more stands out more. */
    static Ramp heat(Theme theme) {
        return theme == Theme.LIGHT ? HEAT_ON_LIGHT : HEAT_ON_DARK;
    }

    public Rgb at(double share) {
        double place = Math.max(0, Math.min(1, share)) * (stops.size() - 1);
        int below = Math.min((int) place, stops.size() - 2);
        return stops.get(below).towards(stops.get(below + 1), place - below);
    }
}
