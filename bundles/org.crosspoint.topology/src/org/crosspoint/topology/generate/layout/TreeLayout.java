package org.crosspoint.topology.generate.layout;

import java.util.List;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;

/** The roots at the top and the nodes at the bottom. */
public final class TreeLayout {
    private static final double COLUMN = 80;
    private static final double PORT_SPACING = 32;
    private static final double SWITCH_HEIGHT = 36;
    private static final double TO_NODES = 128;
    private static final double LEAST_LEVEL_GAP = 176;

    private TreeLayout() {}

    /** The levels start at the leaves. */
    public static void place(List<List<Switch>> levels, List<Processor> processors) {
        int radix = processors.size() / levels.get(0).size();
        double gap = Places.onGrid(Math.max(LEAST_LEVEL_GAP, processors.size() * COLUMN / 6));
        for (int level = 0; level < levels.size(); level++) {
            for (int i = 0; i < levels.get(level).size(); i++) {
                Switch node = levels.get(level).get(i);
                double x = (i * radix + (radix - 1) / 2.0) * COLUMN;
                Places.put(node, x, (levels.size() - 1 - level) * gap, radix * PORT_SPACING, SWITCH_HEIGHT);
                Places.pinInRow(Places.ports(node, "up"), -SWITCH_HEIGHT / 2, PORT_SPACING);
                Places.pinInRow(Places.ports(node, "down"), SWITCH_HEIGHT / 2, PORT_SPACING);
            }
        }
        for (int i = 0; i < processors.size(); i++) {
            Places.put(processors.get(i), i * COLUMN, (levels.size() - 1) * gap + TO_NODES);
            Places.pinInRow(processors.get(i).getPorts(), -Places.HALF_HEIGHT, 0);
        }
    }
}
