package org.crosspoint.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.analysis.display.BottleneckText;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.graph.ElementRef;
import org.junit.jupiter.api.Test;

class BottleneckTextTest {
    private static ElementRef memory(int number) {
        return new ElementRef("m" + number, "M" + number, ElementKind.MEMORY);
    }

    @Test
    void manyEqualsAreCountedAndSettingsAreReadyForAShell() {
        var found = new Bottleneck(
                memory(0),
                "busy",
                Bottleneck.Cause.MEMORY,
                IntStream.range(1, 100).mapToObj(BottleneckTextTest::memory).toList(),
                List.of(new Setting("M0.banks", "8"), new Setting("Ann's DDR.banks", "8")));
        assertEquals(
                List.of(
                        "Equals: M1, M2, M3, M4, M5, M6, M7, M8 and 91 more",
                        "Remedy: M0.banks=8 'Ann'\\''s DDR.banks'=8"),
                new BottleneckText(found).details());
    }

    @Test
    void oneThatASolverNamesItselfHasNoDetails() {
        assertEquals(List.of(), new BottleneckText(Bottleneck.busy(memory(0), 0.5)).details());
    }
}
