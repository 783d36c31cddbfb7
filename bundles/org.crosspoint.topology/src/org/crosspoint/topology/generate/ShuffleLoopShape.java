package org.crosspoint.topology.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.generate.layout.LoopLayout;

/** Wagner's recirculating shuffle-exchange network. Nodes are numbered stage by stage. */
final class ShuffleLoopShape {
    private ShuffleLoopShape() {}

    static void draw(Arguments arguments, Sketch sketch) {
        int stageCount = arguments.whole("stages");
        int rows = arguments.whole("rows");
        int radix = arguments.whole("radix");
        double size = (double) stageCount * rows;
        Sketch.requireSize(size, size, size * (radix + 2.0));
        if (Math.pow(radix, Math.round(Math.log(rows) / Math.log(radix))) != rows) {
            throw new InputException("rows must be a power of the radix " + radix + ", not " + rows + ".");
        }
        var stages = new ArrayList<List<Switch>>();
        var processors = new ArrayList<Processor>();
        for (int stage = 0; stage < stageCount; stage++) {
            stages.add(IntStream.range(stage * rows, (stage + 1) * rows)
                    .mapToObj(sketch::newSwitch)
                    .toList());
            stages.get(stage).forEach(node -> processors.add(sketch.attachNode(node.getNumber(), node, "node")));
        }
        for (int stage = 0; stage < stageCount; stage++) {
            for (int pin = 0; pin < rows * radix; pin++) {
                Switch to = stages.get((stage + 1) % stageCount).get(pin % rows);
                sketch.connect(stages.get(stage).get(pin / radix), "out" + pin % radix, to, "in" + pin / rows, false);
            }
        }
        LoopLayout.place(stages, processors);
    }
}
