package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.ClosedSource;
import org.crosspoint.model.Network;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.PoolSource;
import org.crosspoint.model.Switching;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Networks;
import org.crosspoint.topology.Omission;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.Sources;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ZeroLoadTest {
    /** The time between a processor's requests. A simulation needs some, so it gets a light load and a margin. */
    private static final double MODEL_INTERVAL = 1e9;

    private static final double SIMULATED_INTERVAL = 5000;
    private static final int SIMULATED_REQUESTS = 2500;

    @TestFactory
    Stream<DynamicTest> anIdleNetworkTakesTheUnloadedTime() {
        // UnloadedTime knows neither streams nor the widths and clocks that the examples with streams have.
        Stream<Trial> plain = Trial.all().stream()
                .filter(trial -> trial.scenario.load().streams().isEmpty());
        return Trial.each(plain.filter(trial -> neverStalls(trial.scenario.graph())), trial -> {
            boolean simulated = trial.solver.isSimulator();
            Scenario idle = Scenario.of(idle(trial.network, simulated ? SIMULATED_INTERVAL : MODEL_INTERVAL));
            int[] active = IntStream.range(0, idle.graph().processors().size())
                    .filter(idle.load()::isActive)
                    .toArray();
            double expected = IntStream.of(active)
                    .mapToDouble(new UnloadedTime(idle)::of)
                    .average()
                    .orElseThrow();
            double length =
                    idle.load().sources() instanceof Sources.Pool ? expected + 1 : SIMULATED_INTERVAL / active.length;
            Result result = trial.solve(idle, (int) (SIMULATED_REQUESTS * length));
            Figures summary = result.summary();
            if (trial.solver.id().equals("adaptive-cube")) {
                expected = asSarbaziAzadCounts(expected, result, active.length);
            }
            double actual = summary.get(Metrics.RESPONSE_TIME).orElseGet(() -> summary.value(Metrics.LATENCY));
            assertEquals(expected, actual, expected * (simulated ? 0.05 : 1e-5), trial.name);
        });
    }

    /** That paper has one cycle for both node links, and eq. 2 counts the source as a destination. The result says so. */
    private static double asSarbaziAzadCounts(double unloaded, Result result, int nodes) {
        List<String> omitted =
                result.notModelled().stream().map(Omission::parameter).toList();
        assertTrue(omitted.contains("injectionLatency"), omitted.toString());
        return unloaded
                - 1
                - (omitted.contains("includeSelf") ? result.summary().value(Metrics.HOPS) / (nodes - 1) : 0);
    }

    /** A short buffer behind a pipelined router holds up even a lone message, by the time that a credit takes. */
    private static boolean neverStalls(Graph graph) {
        boolean pipelined = graph.fabric().creditDelay().isPresent()
                || graph.switches().stream().anyMatch(node -> node.routerDelay() > 0);
        return graph.fabric().switching() != Switching.WORMHOLE
                || !pipelined
                || graph.links().stream().allMatch(link -> link.bufferDepth().size() >= 8);
    }

    /** The same network with processors that are alike and rarely send. */
    private static Network idle(Network network, double interval) {
        Network idle = Networks.copy(network);
        Workload workload = Networks.workload(idle, null);
        workload.getOverrides().clear();
        if (workload.getSource() instanceof OpenSource open) {
            open.setRate(1 / interval);
        } else if (workload.getSource() instanceof ClosedSource closed) {
            closed.setOutstanding(1);
            closed.setThinkTime(interval);
        } else {
            ((PoolSource) workload.getSource()).setPopulation(1);
        }
        return idle;
    }
}
