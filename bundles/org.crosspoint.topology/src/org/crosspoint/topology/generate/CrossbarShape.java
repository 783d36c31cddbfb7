package org.crosspoint.topology.generate;

import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.topology.generate.layout.StageLayout;

/** One switch between processors and memories. */
final class CrossbarShape {
    private CrossbarShape() {}

    static void draw(Arguments arguments, Sketch sketch) {
        Sketch.requireSize(Math.max(arguments.whole("processors"), arguments.whole("memories")), 1, 0);
        List<Processor> processors = IntStream.range(0, arguments.whole("processors"))
                .mapToObj(sketch::processor)
                .toList();
        List<Memory> memories = IntStream.range(0, arguments.whole("memories"))
                .mapToObj(sketch::memory)
                .toList();
        Switch crossbar = sketch.newSwitch(0);
        processors.forEach(processor ->
                sketch.connect(processor, "net", crossbar, "in" + processor.getNumber(), arguments.isTwoWay()));
        memories.forEach(
                memory -> sketch.connect(crossbar, "out" + memory.getNumber(), memory, "net", arguments.isTwoWay()));
        StageLayout.place(processors, List.of(List.of(crossbar)), memories);
    }
}
