package org.crosspoint.topology.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.topology.generate.layout.StageLayout;

/** A rectangular delta network. A memory's number is its destination tag, so it means the same in every wiring. */
final class DeltaShape {
    private final Sketch sketch;
    private final int radix;
    private final int rows;
    private final Wiring wiring;
    private final boolean twoWay;
    private final List<List<Switch>> stages = new ArrayList<>();

    private DeltaShape(Arguments arguments, Sketch sketch, int rows) {
        this.sketch = sketch;
        this.rows = rows;
        radix = arguments.whole("radix");
        wiring = Wiring.named(arguments.word("wiring"));
        twoWay = arguments.isTwoWay();
    }

    static void draw(Arguments arguments, Sketch sketch) {
        int stageCount = arguments.whole("stages");
        double ports = Math.pow(arguments.whole("radix"), stageCount);
        double rows = ports / arguments.whole("radix");
        Sketch.requireSize(ports, rows * stageCount, ports * (stageCount + 1) * (arguments.isTwoWay() ? 2 : 1));
        new DeltaShape(arguments, sketch, (int) rows).draw(stageCount);
    }

    private void draw(int stageCount) {
        List<Processor> processors =
                IntStream.range(0, rows * radix).mapToObj(sketch::processor).toList();
        List<Memory> memories =
                IntStream.range(0, rows * radix).mapToObj(sketch::memory).toList();
        for (int stage = 0; stage < stageCount; stage++) {
            stages.add(IntStream.range(stage * rows, (stage + 1) * rows)
                    .mapToObj(sketch::newSwitch)
                    .toList());
        }
        for (int port = 0; port < rows * radix; port++) {
            sketch.connect(processors.get(port), "net", stages.get(0).get(port / radix), "in" + port % radix, twoWay);
        }
        for (int stage = 0, reached = 1; stage < stageCount - 1; stage++, reached *= radix) {
            joinToNext(stage, reached);
        }
        var topDown = new Memory[memories.size()];
        for (int tag = 0; tag < memories.size(); tag++) {
            int row = wiring.row(tag / radix, rows, 0, 1, radix);
            sketch.connect(stages.get(stageCount - 1).get(row), "out" + tag % radix, memories.get(tag), "net", twoWay);
            topDown[row * radix + tag % radix] = memories.get(tag);
        }
        StageLayout.place(processors, stages, List.of(topDown));
    }

    /** A link appends its output to the forward descriptor and takes its input off the backward one. */
    private void joinToNext(int stage, int forwardCount) {
        int backwardCount = rows / forwardCount;
        for (int place = 0; place < rows; place++) {
            int forward = place / backwardCount;
            int backward = place % backwardCount;
            Switch from = stages.get(stage).get(wiring.row(forward, forwardCount, backward, backwardCount, radix));
            for (int output = 0; output < radix; output++) {
                int row = wiring.row(
                        forward * radix + output, forwardCount * radix, backward / radix, backwardCount / radix, radix);
                sketch.connect(from, "out" + output, stages.get(stage + 1).get(row), "in" + backward % radix, twoWay);
            }
        }
    }
}
