package org.crosspoint.topology.generate.layout;

import java.util.List;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Node;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;

/** Processors on the left, then the stages, then memories. */
public final class StageLayout {
    private StageLayout() {}

    /** Every list runs from the top down. */
    public static void place(List<Processor> processors, List<List<Switch>> stages, List<Memory> memories) {
        double height = 50.0 * Math.max(processors.size(), memories.size());
        column(processors, 0, height);
        for (int stage = 0; stage < stages.size(); stage++) {
            column(stages.get(stage), stage + 1, height);
        }
        column(memories, stages.size() + 1, height);
    }

    private static void column(List<? extends Node> nodes, int column, double height) {
        for (int row = 0; row < nodes.size(); row++) {
            Places.put(nodes.get(row), 60 + 200 * column, (row + 0.5) * height / nodes.size());
        }
    }
}
