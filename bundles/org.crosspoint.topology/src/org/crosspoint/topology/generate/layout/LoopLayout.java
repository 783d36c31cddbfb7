package org.crosspoint.topology.generate.layout;

import java.util.List;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;

/** Stages from left to right, the last one leading back to the first. */
public final class LoopLayout {
    private LoopLayout() {}

    /** The processors are in the order of their switches' numbers. */
    public static void place(List<List<Switch>> stages, List<Processor> processors) {
        for (int stage = 0; stage < stages.size(); stage++) {
            for (int row = 0; row < stages.get(stage).size(); row++) {
                Switch node = stages.get(stage).get(row);
                Places.put(node, 100 + 320 * stage, 60 + 140 * row);
                Places.put(processors.get(node.getNumber()), 100 + 320 * stage, 125 + 140 * row);
            }
        }
    }
}
