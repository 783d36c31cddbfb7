package org.crosspoint.topology;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Workload;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.routing.RouteFlows;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The textbook results of oblivious routing (Dally and Towles, chapters 3 and 9), from exact channel loads. */
class ChannelLoadTest {
    private static final String SELF = " includeSelf=true localAccess=switch virtualChannels=4 ";

    /** By link: the messages that cross it when every processor sends one. */
    static double[] loads(Scenario scenario) {
        RouteFlows flows = RouteFlows.onLanes(scenario.routes());
        for (int endpoint = 0; endpoint < scenario.graph().endpointCount(); endpoint++) {
            flows.add(scenario.routes().towards(endpoint), scenario.requestsTo(endpoint, scenario.activeProcessors()));
        }
        return flows.ofLinks();
    }

    static double peak(Network network) {
        Scenario scenario = Scenario.of(network);
        assertEquals(List.of(), scenario.deadlockCycle());
        double[] loads = loads(scenario);
        return scenario.graph().links().stream()
                .filter(link -> link.role() == Edge.Role.NETWORK)
                .mapToDouble(link -> loads[link.index()])
                .max()
                .orElseThrow();
    }

    private static double peak(String line) {
        return peak(Settings.generate(line + SELF));
    }

    /** The bisection bound is k/4 on a mesh, k/8 on a torus and c/k on a flattened butterfly. */
    @ParameterizedTest
    @CsvSource({
        "mesh radix=8, 2",
        "torus radix=8, 1",
        "mesh size=4x8, 2",
        "flatbutterfly radix=4 dimensions=2 concentration=4, 1"
    })
    void valiantHalvesTheCapacityUnderUniformTraffic(String network, double bound) {
        assertEquals(bound, peak(network + " routing=xy"), 1e-9);
        assertEquals(bound, peak(network + " routing=yx"), 1e-9);
        assertEquals(bound, peak(network + " routing=o1turn"), 1e-9);
        assertEquals(2 * bound, peak(network + " routing=valiant"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"transpose", "bit-reversal", "bit-complement", "shuffle", "tornado"})
    void valiantIsIndifferentToThePermutation(String traffic) {
        for (String network : List.of("mesh radix=8", "torus radix=8")) {
            String line = network + SELF + "routing=valiant traffic=";
            assertArrayEquals(
                    loads(Scenario.of(Settings.generate(line + "uniform"))),
                    loads(Scenario.of(Settings.generate(line + traffic))),
                    1e-9);
        }
    }

    /** Under xy the k - 1 other nodes of a corner's row all cross its one link. */
    @Test
    void o1turnBeatsXyUnderTranspose() {
        assertEquals(7, peak("mesh radix=8 traffic=transpose routing=xy"), 1e-9);
        assertEquals(3.5, peak("mesh radix=8 traffic=transpose routing=o1turn"), 1e-9);
    }

    /** All 8 nodes of a group cross one global link. Valiant's two legs put 8 x 8 / 72 each on every global link. */
    @Test
    void minimalRoutingCollapsesOnADragonflysAdversarialTraffic() {
        String dragonfly = "dragonfly concentration=2 groupSize=4 globalLinks=2" + SELF;
        assertEquals(8, peak(toNextGroup(Settings.generate(dragonfly + "routing=minimal"))), 1e-9);
        Scenario valiant = Scenario.of(toNextGroup(Settings.generate(dragonfly + "routing=valiant")));
        double[] loads = loads(valiant);
        List<Edge> global = valiant.graph().links().stream()
                .filter(link ->
                        link.role() == Edge.Role.NETWORK && valiant.routes().classesOn(link.index()) == 2)
                .toList();
        assertEquals(72, global.size());
        global.forEach(link -> assertEquals(2 * 64.0 / 72, loads[link.index()], 1e-9));
    }

    private static Network toNextGroup(Network network) {
        Workload workload = network.getWorkloads().get(0);
        workload.setTraffic(org.crosspoint.model.Pattern.MATRIX);
        List<Memory> memories = Networks.nodes(network, Memory.class);
        for (Processor processor : Networks.nodes(network, Processor.class)) {
            Flow flow = XpnetFactory.eINSTANCE.createFlow();
            flow.setSource(processor);
            flow.setDestination(memories.get((processor.getNumber() + 8) % memories.size()));
            workload.getFlows().add(flow);
        }
        return network;
    }
}
