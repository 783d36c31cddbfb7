package org.crosspoint.solver.wormhole;

import static org.crosspoint.solver.wormhole.PaperTablesTest.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawnNetworksTest {
    private static final XpnetFactory FACTORY = XpnetFactory.eINSTANCE;
    private static final String WORKLOAD = "outstanding=4 thinkTime=20 transactions=0.8:3:9:4,0.2:11:3:8";

    private final Network drawn = FACTORY.createNetwork();

    private <T extends Node> T add(T node, String name) {
        node.setName(name);
        drawn.getNodes().add(node);
        return node;
    }

    private void connect(Node from, Node to) {
        Link link = FACTORY.createLink();
        link.setSource(port(from));
        link.setTarget(port(to));
        drawn.getLinks().add(link);
    }

    private static Port port(Node node) {
        Port port = FACTORY.createPort();
        port.setName("pin" + node.getPorts().size());
        node.getPorts().add(port);
        return port;
    }

    @Test
    void aTorusBuiltByHandGivesTheFiguresOfTheGeneratedOne() {
        List<Integer> places = new ArrayList<>(IntStream.range(0, 16).boxed().toList());
        Collections.shuffle(places, new Random(7));
        var routers = new HashMap<Integer, Switch>();
        for (int place : places) {
            Switch router = add(FACTORY.createSwitch(), "router " + places.indexOf(place));
            router.getCoordinates().addAll(List.of(place / 4, place % 4));
            Processor core = add(FACTORY.createProcessor(), "core " + places.indexOf(place));
            add(FACTORY.createMemory(), "bank " + (15 - place)).setHost(core);
            connect(core, router);
            connect(router, core);
            routers.put(place, router);
        }
        for (int place : places) {
            for (int other : new int[] {(place + 4) % 16, place / 4 * 4 + (place + 1) % 4}) {
                connect(routers.get(other), routers.get(place));
                connect(routers.get(place), routers.get(other));
            }
        }
        Settings.applyInPlace(drawn, null, Setting.parseLine("routing=dimension-order virtualChannels=2 " + WORKLOAD));
        Result byHand = solve(drawn);
        Result generated = solve("torus radix=4 " + WORKLOAD);
        for (int place : places) {
            assertEquals(
                    generated.value("P" + place, Metrics.NETWORK_TIME),
                    byHand.value("core " + places.indexOf(place), Metrics.NETWORK_TIME),
                    1e-4);
        }
        assertEquals(
                generated.summary().value(Metrics.EFFICIENCY), byHand.summary().value(Metrics.EFFICIENCY), 1e-6);
    }

    @Test
    void slowingOneMemoryMakesItTheBottleneck() {
        Result slowed = solve("torus radix=4 M5.slowdown=8 " + WORKLOAD);
        assertTrue(slowed.summary().value(Metrics.EFFICIENCY)
                < 0.8 * solve("torus radix=4 " + WORKLOAD).summary().value(Metrics.EFFICIENCY));
        assertEquals("M5", slowed.bottleneck().orElseThrow().element().name());
    }

    /** A message of L flits over h hops takes h + L + 1 cycles; a 4x4 mesh has 8/3 hops between different nodes. */
    @ParameterizedTest
    @ValueSource(strings = {"single", "per-channel"})
    void anIdleMeshTakesTheUnloadedTime(String injection) {
        Result result = solve("mesh radix=4 thinkTime=1e9 transactions=1:3:9:4 injection=" + injection);
        assertEquals(2 * (8.0 / 3 + 1) + 12, result.summary().value(Metrics.NETWORK_TIME), 1e-5);
        assertEquals(16.0 / 3, result.summary().value(Metrics.HOPS), 1e-9);
    }

    @Test
    void solvesSeparateProcessorsAndMemories() {
        Result result = solve(
                "crossbar direction=bidirectional switching=wormhole bufferDepth=1 thinkTime=1e9 transactions=1:2:5:3");
        assertEquals(3 + 6 + 3, result.summary().value(Metrics.RESPONSE_TIME), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "S1-S2.bufferDepth=2, link S1-S2",
        "S3.routerDelay=1, switch S3",
        "M2.queueCapacity=4, memory M2",
        "virtualChannels=1, deadlock",
        "rate=0.1, open source"
    })
    void declinesNamingWhatBreaksAnAssumption(String setting, String named) {
        assertTrue(assertThrows(InputException.class, () -> solve("torus radix=4 " + setting))
                .getMessage()
                .contains(named));
    }

    @Test
    void givesNoFiguresWithoutConvergence() {
        Result result = new WormholeSolver()
                .solve(
                        Scenario.of(Settings.generate("torus radix=4 " + WORKLOAD)),
                        new Run(Map.of("maxIterations", "3"), Progress.NONE));
        assertEquals(Status.NOT_CONVERGED, result.status());
        assertEquals(List.of(), result.elements());
        assertEquals(Map.of(), result.summary().values());
    }
}
