package org.crosspoint.topology.generate.layout;

import java.util.List;
import org.crosspoint.model.Link;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;

/**
 * Stages from left to right, each node between the output wires of its switch. The wires of the last stage lead back
 * to the first in nested loops, the upper half over the top and the lower half under the bottom.
 */
public final class LoopLayout {
    private static final double SWITCH_WIDTH = 36;
    private static final double NODE_ACROSS = 96;
    private static final double WIRE_END = NODE_ACROSS + Places.HALF_WIDTH + 12;

    /** The innermost output wires pass this far above and below the middle of the node. */
    private static final double FIRST_WIRE = 40;

    private static final double WIRE_SPACING = 16;
    private static final double LOOP_SPACING = 10;
    private static final double LEAST_SHUFFLE_WIDTH = 128;

    private final List<List<Switch>> stages;
    private final double height;
    private final double rowPitch;
    private final double stagePitch;

    private LoopLayout(List<List<Switch>> stages) {
        this.stages = stages;
        int radix = Places.ports(stages.get(0).get(0), "out").size();
        height = 2 * (FIRST_WIRE + (radix - 1) / 2 * WIRE_SPACING) + 16;
        rowPitch = height + 24;
        stagePitch = Places.onGrid(
                WIRE_END + Math.max(LEAST_SHUFFLE_WIDTH, stages.get(0).size() * rowPitch / 4));
    }

    /** The processors are in the order of their switches' numbers. */
    public static void place(List<List<Switch>> stages, List<Processor> processors) {
        var layout = new LoopLayout(stages);
        for (int stage = 0; stage < stages.size(); stage++) {
            for (int row = 0; row < stages.get(stage).size(); row++) {
                Switch node = stages.get(stage).get(row);
                layout.put(node, processors.get(node.getNumber()), stage, row);
            }
        }
        for (int stage = 0; stage < stages.size() - 1; stage++) {
            for (Link link : layout.wires(stage)) {
                Places.bend(link, stage * layout.stagePitch + WIRE_END, Places.y(link.getSource()));
            }
        }
        layout.closeLoop();
    }

    private void put(Switch node, Processor processor, int stage, int row) {
        Places.put(node, stage * stagePitch, row * rowPitch, SWITCH_WIDTH, height);
        Places.put(processor, stage * stagePitch + NODE_ACROSS, row * rowPitch - Places.HOSTED_HEIGHT / 2);
        List<Port> inputs = Places.ports(node, "in");
        Places.pinInColumn(inputs, -SWITCH_WIDTH / 2, Math.floor(height / inputs.size()));
        List<Port> outputs = Places.ports(node, "out");
        int above = outputs.size() / 2;
        for (int i = 0; i < outputs.size(); i++) {
            double y =
                    i < above ? -FIRST_WIRE - (above - 1 - i) * WIRE_SPACING : FIRST_WIRE + (i - above) * WIRE_SPACING;
            outputs.get(i).setOffset(Places.point(SWITCH_WIDTH / 2, y));
        }
    }

    private void closeLoop() {
        List<Link> wires = wires(stages.size() - 1);
        double bottom = (stages.get(0).size() - 1) * rowPitch;
        for (int i = 0; i < wires.size(); i++) {
            boolean over = i < wires.size() / 2;
            double out = (1 + (over ? i : wires.size() - 1 - i)) * LOOP_SPACING;
            double right = (stages.size() - 1) * stagePitch + WIRE_END + out;
            // On the left the upper and lower loops overlap in height, so they take turns.
            double left = -SWITCH_WIDTH - 2 * out + (over ? LOOP_SPACING : 0);
            double y = over ? -rowPitch / 2 - out : bottom + rowPitch / 2 + out;
            Link link = wires.get(i);
            Places.bend(link, right, Places.y(link.getSource()), right, y, left, y, left, Places.y(link.getTarget()));
        }
    }

    /** The links that leave a stage, from the top down. */
    private List<Link> wires(int stage) {
        return stages.get(stage).stream()
                .flatMap(node -> Places.ports(node, "out").stream())
                .flatMap(port -> port.getOutgoing().stream())
                .toList();
    }
}
