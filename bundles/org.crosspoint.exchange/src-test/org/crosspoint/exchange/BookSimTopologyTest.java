package org.crosspoint.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.model.Network;
import org.crosspoint.model.SpareChannels;
import org.crosspoint.topology.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers, latencies and routes are worked out from BookSim's networks/ and routefunc.cpp. */
class BookSimTopologyTest {
    private static final String CHIP = " k = 4; n = 2; c = 4; x = 4; y = 4; xr = 2; yr = 2;";
    private static final String CMESH = "topology = cmesh;" + CHIP;
    private static final String FLATFLY = "topology = flatfly;" + CHIP;
    private static final String DRAGONFLY = "topology = dragonflynew; k = 2; n = 1;";

    @TempDir
    Path path;

    private Folder folder() {
        return new Folder(path);
    }

    private Scenario scenario(String network, String function) {
        return folder().scenario("a.cfg", network + " routing_function = " + function + ";");
    }

    private static List<Double> latencies(Scenario scenario, String links) {
        return Stream.of(links.split(" "))
                .map(name -> Folder.link(scenario, name).latency())
                .toList();
    }

    @Test
    void nodesOfAChipAreNumberedAlongItsRows() {
        Scenario mesh = scenario(CMESH, "dor_no_express");
        assertEquals("P0-S0 S0-P9", Folder.route(mesh, 0, 9));
        assertEquals("P0-S0 S0-S1 S1-S2 S2-S6 S6-P20", Folder.route(mesh, 0, 20));
        assertEquals(List.of(2.0, 1.0), latencies(mesh, "S0-S1 P0-S0"));
    }

    @Test
    void expressLinksSpanHalfOfEachEdge() {
        Scenario mesh = scenario(CMESH, "dor");
        assertEquals("P0-S0 S0-S2 S2-S3 S3-S11 S11-S15 S15-P63", Folder.route(mesh, 0, 63));
        assertEquals("P16-S4 S4-S5 S5-S6 S6-P20", Folder.route(mesh, 16, 20));
        assertEquals(List.of(4.0, 4.0, 2.0), latencies(mesh, "S0-S2 S11-S3 S2-S3"));
        assertTrue(mesh.deadlockCycle().isEmpty());
    }

    @Test
    void bothOrdersTakeExpressLinksOnClassesOfTheirOwn() {
        Scenario mesh = scenario(CMESH, "xy_yx");
        assertEquals(
                List.of("P0-S0", "S0-S2", "S0-S4", "S2-S6", "S4-S5", "S5-S6", "S6-P20"),
                Stream.of(Folder.route(mesh, 0, 20).split(" ")).sorted().toList());
        assertTrue(mesh.deadlockCycle().isEmpty());
    }

    @Test
    void aFlatflysLinksAreAsLongAsOnTheChip() {
        Scenario flatfly = scenario(FLATFLY, "ran_min");
        assertEquals("P0-S0 S0-S3 S3-S15 S15-P63", Folder.route(flatfly, 0, 63));
        assertEquals(List.of(2.0, 6.0, 4.0, 1.0), latencies(flatfly, "S0-S1 S0-S3 S1-S9 P0-S0"));
        assertEquals(List.of(1.0), latencies(scenario(FLATFLY + "use_noc_latency = 0;", "ran_min"), "S0-S3"));
    }

    @Test
    void nodesAtTheRimOfALargeBlockHaveLongerLinks() {
        Scenario flatfly =
                scenario("topology = flatfly; k = 4; n = 1; c = 16; x = 2; y = 2; xr = 4; yr = 4;", "ran_min");
        assertEquals(List.of(3.0, 2.0, 1.0, 3.0, 8.0), latencies(flatfly, "P0-S0 S0-P1 P9-S0 P4-S1 S0-S3"));
    }

    @Test
    void aFloorPlanThatBookSimRefusesIsNoted() {
        Folder.assertNoted(
                scenario("topology = flatfly; k = 4; c = 4;", "ran_min").warnings(), "numbered router by router");
    }

    @Test
    void aDragonflyHasOneChannelForEachClass() {
        Scenario dragonfly = scenario(DRAGONFLY + "num_vcs = 5;", "min");
        assertEquals(72, dragonfly.graph().processors().size());
        // Group 0 reaches group 8 by its last global port, and arrives at the first of that group.
        assertEquals("P0-S0 S0-S3 S3-S32 S32-S35 S35-P71", Folder.route(dragonfly, 0, 71));
        assertEquals(List.of(10.0, 100.0), latencies(dragonfly, "S0-S3 S3-S32"));
        assertEquals(
                List.of(5, 2, 1, 1),
                Stream.of("P0-S0", "S0-S3", "S3-S32", "S35-P71")
                        .map(name -> Folder.link(dragonfly, name).virtualChannels())
                        .toList());
        assertTrue(dragonfly.deadlockCycle().isEmpty());
    }

    @Test
    void repliesGoThroughTheSameFly() {
        Scenario fly = scenario("topology = fly; k = 2; n = 2; use_read_write = 1;", "dest_tag");
        assertEquals(3 * 4, fly.graph().links().size());
        assertEquals("P3-S1 S1-S2 S2-P0", Folder.route(fly, 3, 0));
    }

    @ParameterizedTest
    @CsvSource({"qtree, 21, 6", "tree4, 28, 22"})
    void theSmallTreesHaveTheirOwnRouters(String topology, int routers, int linksOnTheWay) {
        Scenario tree = scenario("topology = " + topology + "; k = 4; n = 3;", "nca");
        assertEquals(routers, tree.graph().switches().size());
        assertEquals(linksOnTheWay, tree.routes().linksBetween(0, 63).size());
    }

    @ParameterizedTest
    @CsvSource({
        "mesh, dor, xy",
        "mesh, xy_yx, o1turn",
        "mesh, valiant, valiant",
        "torus, dim_order, xy",
        "fattree, anca, adaptive-up",
        "cmesh, xy_yx_no_express, o1turn",
        "flatfly, ran_min, minimal",
        "flatfly, xyyx, o1turn",
        "flatfly, ugal, ugal"
    })
    void routingFunctionsHaveTheirCounterparts(String topology, String function, String routing) {
        Scenario scenario = scenario("topology = " + topology + ";" + CHIP + "xr = 2;", function);
        assertEquals(routing, scenario.fabric().routing().toString());
        assertEquals(List.of(), scenario.warnings());
        assertTrue(scenario.deadlockCycle().isEmpty());
    }

    @Test
    void aTorusOfRadixThreeHalvesItsChannelsToo() {
        Scenario torus = scenario("topology = torus; k = 3; num_vcs = 4;", "dim_order");
        var lanes = torus.routes().lanes();
        assertEquals(
                2, lanes.channelCount(lanes.first(Folder.link(torus, "S0-S1").index())));
    }

    @Test
    void valiantOnATorusIsNotedAsUnsoundInBookSim() {
        Scenario torus = scenario("topology = torus; k = 4;", "valiant");
        assertEquals("valiant", torus.fabric().routing().toString());
        assertTrue(torus.deadlockCycle().isEmpty());
        Folder.assertNoted(torus.warnings(), "class of channel undefined");
    }

    @ParameterizedTest
    @CsvSource({"3, shared", "4, divided"})
    void anOddChannelBelongsToBothClasses(int channels, String spare) {
        Network torus = folder().read("a.cfg", "k = 4; routing_function = dim_order; num_vcs = " + channels + ";")
                .network();
        assertEquals(SpareChannels.get(spare), torus.getSpareChannels());
    }
}
