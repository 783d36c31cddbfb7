package org.crosspoint.topology.generate.layout;

import java.util.List;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;

/** The roots at the top and the nodes at the bottom. */
public final class TreeLayout {
    private TreeLayout() {}

    /** The levels start at the leaves. */
    public static void place(List<List<Switch>> levels, List<Processor> processors) {
        double width = 110.0 * processors.size();
        row(processors, levels.size(), width);
        for (int level = 0; level < levels.size(); level++) {
            row(levels.get(level), levels.size() - 1 - level, width);
        }
    }

    private static void row(List<? extends Node> nodes, int row, double width) {
        for (int i = 0; i < nodes.size(); i++) {
            Places.put(nodes.get(i), (i + 0.5) * width / nodes.size(), 60 + 180 * row);
        }
    }
}
