package org.crosspoint.topology;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.topology.load.Traffic;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
    private static Traffic traffic(String line) {
        return Scenario.of(Settings.generate(line)).load().traffic();
    }

    @ParameterizedTest
    @CsvSource({
        "transpose, 11, 25",
        "bit-reversal, 11, 52",
        "bit-complement, 11, 52",
        "bit-complement, 1, 62",
        "shuffle, 35, 7",
        "tornado, 14, 33"
    })
    void permutesTheNodesOfAnEightByEightMesh(String pattern, int processor, int memory) {
        assertEquals(1, traffic("mesh traffic=" + pattern).probability(processor, memory));
    }

    @Test
    void theFractionsAreTakenFirst() {
        Traffic traffic = traffic("torus radix=4 hotNode=M10 hotFraction=0.2 neighborFraction=0.5");
        assertEquals(0.2 + 0.3 / 15, traffic.probability(0, 10), 1e-15);
        assertEquals(0.5 / 4 + 0.3 / 15, traffic.probability(0, 12), 1e-15);
        assertEquals(0, traffic.probability(0, 0));
        assertEquals(0.5 / 15, traffic.probability(10, 0), 1e-15);
    }

    @Test
    void aFixedPointOfAPermutationSendsOnlyToItselfOrNotAtAll() {
        Scenario scenario = Scenario.of(Settings.generate("mesh radix=4 traffic=transpose"));
        assertFalse(scenario.load().isActive(5));
        assertTrue(scenario.warnings().get(0).contains("4 processors"));
        assertEquals(
                1, traffic("mesh radix=4 traffic=transpose includeSelf=true").probability(5, 5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mesh radix=4 hotFraction=0.3 neighborFraction=0.25",
                "mesh radix=4 traffic=tornado hotFraction=0.5",
                "crossbar memories=7 hotFraction=1"
            })
    void rowsColumnsAndChoicesAgree(String line) {
        Traffic traffic = traffic(line);
        int draws = 10_000;
        for (int processor = 0; processor < 4; processor++) {
            double[] row = traffic.row(processor);
            double[] drawn = new double[row.length];
            for (int i = 0; i < draws; i++) {
                drawn[traffic.choose(processor, (i + 0.5) / draws)] += 1.0 / draws;
            }
            assertArrayEquals(row, drawn, 2.0 / draws);
            for (int memory = 0; memory < row.length; memory++) {
                assertEquals(row[memory], traffic.column(memory)[processor]);
            }
        }
    }
}
