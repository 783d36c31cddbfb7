package org.crosspoint.topology.generate.layout;

import java.util.List;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;

/** Processors on the left, then the stages, then memories. A single stage is drawn as a crossbar's grid of wires. */
public final class StageLayout {
    private static final double ROW = 48;
    private static final double COLUMN = 80;
    private static final double SWITCH_WIDTH = 48;
    private static final double TO_TERMINAL = 128;
    private static final double LEAST_STAGE_GAP = 176;

    private StageLayout() {}

    /** Every list runs from the top down. */
    public static void place(List<Processor> processors, List<List<Switch>> stages, List<Memory> memories) {
        column(processors, 0);
        if (stages.size() == 1 && stages.get(0).size() == 1) {
            crossbar(processors.size(), stages.get(0).get(0), memories);
            return;
        }
        // The taller the network, the wider the gaps, or the wires would be too steep to follow.
        double gap = Places.onGrid(Math.max(LEAST_STAGE_GAP, processors.size() * ROW / 4));
        for (int stage = 0; stage < stages.size(); stage++) {
            stage(stages.get(stage), TO_TERMINAL + stage * gap);
        }
        column(memories, 2 * TO_TERMINAL + (stages.size() - 1) * gap);
    }

    private static void column(List<? extends Node> nodes, double x) {
        for (int row = 0; row < nodes.size(); row++) {
            Places.put(nodes.get(row), x, row * ROW);
        }
    }

    private static void stage(List<Switch> switches, double x) {
        for (int row = 0; row < switches.size(); row++) {
            Switch node = switches.get(row);
            List<Port> inputs = Places.ports(node, "in");
            int radix = inputs.size();
            Places.put(node, x, (row * radix + (radix - 1) / 2.0) * ROW, SWITCH_WIDTH, radix * ROW - 16);
            Places.pinInColumn(inputs, -SWITCH_WIDTH / 2, ROW);
            Places.pinInColumn(Places.ports(node, "out"), SWITCH_WIDTH / 2, ROW);
        }
    }

    private static void crossbar(int rows, Switch node, List<Memory> memories) {
        double width = memories.size() * COLUMN;
        double height = (rows + 1) * ROW;
        double x = TO_TERMINAL - 24 + width / 2;
        double y = (rows - 1) * ROW / 2;
        Places.put(node, x, y, width, height);
        Places.pinInColumn(Places.ports(node, "in"), -width / 2, ROW);
        Places.pinInRow(Places.ports(node, "out"), height / 2, COLUMN);
        for (int i = 0; i < memories.size(); i++) {
            Places.put(memories.get(i), x + Places.centred(i, memories.size()) * COLUMN, y + height / 2 + COLUMN);
        }
    }
}
