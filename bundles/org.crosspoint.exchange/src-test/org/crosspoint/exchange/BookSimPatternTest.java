package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The destinations are worked out from the formulas in BookSim's traffic.cpp. */
class BookSimPatternTest {
    private static final String MESH = "topology = mesh; k = 4; n = 2; routing_function = dor;\n";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hotspot({0,1})|0|1",
                "hotspot({{2,3},{3,1}})|2|0.75",
                "neighbor|10|1",
                "neighbor({2,2,2})|10|1",
                "neighbor({2,4})|10|1",
                "neighbor({16,1})|6|1",
                "neighbor(2,4)|2|1",
                "tornado|10|1",
                "tornado({8,1,2})|12|1",
                "bitcomp|10|1",
                "bitrev|10|1",
                "transpose|5|1",
                "diagonal|6|0.3333333333",
                "asymmetric|13|0.5",
                "background({{0,1}})|2|0.0714285714",
                "bad_dragon(2)|15|0.125",
                "bad_dragon(2)|7|0",
                "badperm_yarc|13|0.25",
                "badperm_yarc|12|0",
                "shuffle|10|1"
            })
    void patternsSendWhereBookSimDoes(String pattern, int memory, double share) {
        Scenario mesh = folder().scenario("a.cfg", MESH + "traffic = " + pattern + ";");
        assertEquals(share, mesh.load().traffic().probability(5, memory), 1e-9);
    }

    @Test
    void theKeyXrWidensTheDigits() {
        Scenario chip = folder().scenario(
                        "a.cfg",
                        "topology = cmesh; k = 4; c = 4; xr = 2; routing_function = dor_no_express; traffic = tornado;");
        assertEquals(1, chip.load().traffic().probability(0, 3 * 8 + 3));
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, true", "9, true", "63, true", "55, true", "2, false", "32, false"})
    void taperSendsHalfToTheNineNearest(int memory, boolean near) {
        Scenario mesh = folder().scenario("a.cfg", MESH + "k = 8; traffic = taper64;");
        assertEquals(0.5 / 64 + (near ? 0.5 / 9 : 0), mesh.load().traffic().probability(0, memory), 1e-15);
    }

    @Test
    void aRandomPermutationFollowsItsSeed() {
        List<Integer> byKey = destinations("traffic = randperm; perm_seed = 7;");
        assertEquals(
                IntStream.range(0, 16).boxed().toList(), byKey.stream().sorted().toList());
        assertEquals(byKey, destinations("traffic = randperm(7); perm_seed = 8;"));
        assertFalse(byKey.equals(destinations("traffic = randperm(8);")));
    }

    private List<Integer> destinations(String statements) {
        Scenario mesh = folder().scenario("a.cfg", MESH + statements);
        return IntStream.range(0, 16)
                .mapToObj(node -> mesh.load().traffic().choose(node, 0.5))
                .toList();
    }
}
