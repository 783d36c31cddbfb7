package org.crosspoint.tests;

import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.model.ProcessorService;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.graph.MemoryService;
import org.crosspoint.topology.graph.ProcessorNode;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.TransactionType;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The number in any part of the system is the rate of arrivals times the time spent there. */
class LittlesLawTest {
    @TestFactory
    Stream<DynamicTest> holdsAtMemories() {
        return Trial.each(Trial.solved(), trial -> {
            for (MemoryNode memory : trial.scenario.graph().memories()) {
                if (!memory.service().equals(MemoryService.PLAIN)
                        || !trial.scenario.load().streams().isEmpty()) {
                    // Its utilisation is not the number in service, or its service depends on the stream.
                    continue;
                }
                Figures figures = trial.figures(memory.ref());
                assertHoldsAtServer(trial, memory.ref(), figures);
                if (has(figures, Metrics.UTILIZATION, Metrics.THROUGHPUT)
                        && !isCapped(figures)
                        && !trial.solver.isSimulator()) {
                    double service = memory.slowdown() * trial.scenario.load().mean(TransactionType::memoryTime);
                    trial.assertBalanced(
                            figures.value(Metrics.THROUGHPUT) * service,
                            figures.value(Metrics.UTILIZATION),
                            "the utilisation of " + memory.ref());
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> holdsAtLinks() {
        return Trial.each(Trial.solved(), trial -> {
            for (Edge link : trial.scenario.graph().links()) {
                Figures figures = trial.figures(link.ref());
                if (trial.scenario.fabric().switching() != Switching.WORMHOLE && link.role() == Edge.Role.NETWORK) {
                    assertHoldsAtServer(trial, link.ref(), figures);
                } else if (has(figures, Metrics.QUEUE_LENGTH, Metrics.THROUGHPUT, Metrics.WAITING_TIME)) {
                    // A message can hold such a link while blocked, or share it, so only the bound is common to all.
                    trial.assertAtMost(
                            figures.value(Metrics.QUEUE_LENGTH),
                            waiting(figures),
                            "the number waiting for " + link.ref());
                }
            }
        });
    }

    /** A request is away or at its processor, where it waits only if it shares the processor with others. */
    @TestFactory
    Stream<DynamicTest> holdsForEachProcessorsRequests() {
        return Trial.each(
                Trial.solved().filter(trial -> trial.scenario.load().sources() instanceof Sources.Closed), trial -> {
                    var sources = (Sources.Closed) trial.scenario.load().sources();
                    for (ProcessorNode node : trial.scenario.graph().processors()) {
                        int outstanding = sources.outstanding().get(node.index());
                        if (outstanding > 0) {
                            Figures figures = trial.figures(node.ref());
                            boolean shared = sources.service() == ProcessorService.FCFS;
                            double working = figures.value(Metrics.EFFICIENCY) * (shared ? 1 : outstanding);
                            double notWaiting =
                                    working + figures.value(Metrics.THROUGHPUT) * figures.value(Metrics.RESPONSE_TIME);
                            if (shared && outstanding > 1) {
                                trial.assertAtMost(outstanding, notWaiting, "the number of requests of " + node.ref());
                            } else {
                                trial.assertBalanced(outstanding, notWaiting, "the requests of " + node.ref());
                            }
                            if (!trial.solver.isSimulator()) {
                                trial.assertBalanced(
                                        figures.value(Metrics.THROUGHPUT)
                                                * sources.thinkTime().get(node.index()),
                                        working,
                                        "the work of " + node.ref());
                            }
                        }
                    }
                });
    }

    /** Where a message is in exactly one queue at a time, the queues hold what the summary says is under way. */
    @TestFactory
    Stream<DynamicTest> holdsForAStoreAndForwardNetworkAsAWhole() {
        return Trial.each(Trial.solved().filter(LittlesLawTest::isOnlyQueues), trial -> {
            Figures summary = trial.result().summary();
            double time = summary.get(Metrics.RESPONSE_TIME).orElseGet(() -> summary.value(Metrics.LATENCY));
            double queued = trial.result().elements().stream()
                    .filter(element -> element.element().kind() == ElementKind.LINK
                            || element.element().kind() == ElementKind.MEMORY)
                    .mapToDouble(element ->
                            element.figures().get(Metrics.QUEUE_LENGTH).orElse(0))
                    .sum();
            trial.assertBalanced(summary.value(Metrics.THROUGHPUT) * time, queued, "the number in all queues");
        });
    }

    private static boolean isOnlyQueues(Trial trial) {
        Graph graph = trial.scenario.graph();
        return graph.fabric().switching() == Switching.STORE_AND_FORWARD
                && graph.fabric().sourceDelay() == 0
                && graph.switches().stream().allMatch(node -> node.routerDelay() == 0)
                && graph.memories().stream()
                        .allMatch(memory -> memory.queueCapacity().isUnlimited());
    }

    private static void assertHoldsAtServer(Trial trial, ElementRef server, Figures figures) {
        if (has(figures, Metrics.QUEUE_LENGTH, Metrics.THROUGHPUT, Metrics.WAITING_TIME, Metrics.UTILIZATION)
                && !isCapped(figures)) {
            trial.assertBalanced(
                    waiting(figures) + figures.value(Metrics.UTILIZATION),
                    figures.value(Metrics.QUEUE_LENGTH),
                    "the queue of " + server);
        }
    }

    /** An approximation can overload a server. The result then shows a utilisation of 1, and warns. */
    private static boolean isCapped(Figures figures) {
        return figures.value(Metrics.UTILIZATION) == 1;
    }

    private static double waiting(Figures figures) {
        return figures.value(Metrics.THROUGHPUT) * figures.value(Metrics.WAITING_TIME);
    }

    private static boolean has(Figures figures, Metric... metrics) {
        return figures.values().keySet().containsAll(List.of(metrics));
    }
}
