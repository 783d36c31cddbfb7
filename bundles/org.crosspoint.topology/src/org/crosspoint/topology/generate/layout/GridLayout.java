package org.crosspoint.topology.generate.layout;

import java.util.List;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;

/** Rows and columns; further dimensions repeat the plane. */
public final class GridLayout {
    private GridLayout() {}

    /** Both lists are in the order of their numbers. */
    public static void place(List<Switch> switches, List<Processor> processors, int radix, int dimensions) {
        int columns = (int) Math.pow(radix, (dimensions + 1) / 2);
        for (int number = 0; number < switches.size(); number++) {
            double x = 80 + 180 * (number % columns);
            double y = 80 + 180 * (number / columns);
            Places.put(switches.get(number), x, y);
            Places.put(processors.get(number), x + 70, y + 70);
        }
    }
}
