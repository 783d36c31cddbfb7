package org.crosspoint.topology.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.topology.generate.layout.TreeLayout;

/** A k-ary n-tree. Switches are numbered level by level from the leaves. */
final class FatTreeShape {
    private FatTreeShape() {}

    static void draw(Arguments arguments, Sketch sketch) {
        int radix = arguments.whole("radix");
        int levelCount = arguments.whole("levels");
        double size = Math.pow(radix, levelCount);
        Sketch.requireSize(size, size / radix * levelCount, 2 * size * levelCount);
        int width = (int) size / radix;
        var levels = new ArrayList<List<Switch>>();
        for (int level = 0; level < levelCount; level++) {
            levels.add(IntStream.range(level * width, (level + 1) * width)
                    .mapToObj(sketch::newSwitch)
                    .toList());
        }
        List<Processor> processors = IntStream.range(0, (int) size)
                .mapToObj(
                        number -> sketch.attachNode(number, levels.get(0).get(number / radix), "down" + number % radix))
                .toList();
        for (int level = 0, stride = 1; level < levelCount - 1; level++, stride *= radix) {
            for (int place = 0; place < width; place++) {
                int digit = place / stride % radix;
                for (int up = 0; up < radix; up++) {
                    Switch parent = levels.get(level + 1).get(place + (up - digit) * stride);
                    sketch.connect(levels.get(level).get(place), "up" + up, parent, "down" + digit, true);
                }
            }
        }
        TreeLayout.place(levels, processors);
    }
}
