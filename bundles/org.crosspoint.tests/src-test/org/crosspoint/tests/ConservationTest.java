package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.graph.ProcessorNode;
import org.crosspoint.topology.graph.SwitchNode;
import org.crosspoint.topology.load.Sources;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What goes in comes out. */
class ConservationTest {
    @TestFactory
    Stream<DynamicTest> processorsAndMemoriesAddUpToTheSummary() {
        return Trial.each(Trial.solved(), trial -> {
            Graph graph = trial.scenario.graph();
            double total = trial.result().summary().value(Metrics.THROUGHPUT);
            assertTrue(total > 0, trial.name);
            sum(
                            trial,
                            graph.processors().stream()
                                    .filter(node -> trial.scenario.load().isActive(node.index()))
                                    .map(ProcessorNode::ref))
                    .ifPresent(sum -> trial.assertBalanced(total, sum, "the processors' throughput"));
            sum(trial, graph.memories().stream().map(MemoryNode::ref))
                    .ifPresent(sum -> trial.assertBalanced(total, sum, "the memories' throughput"));
        });
    }

    @TestFactory
    Stream<DynamicTest> switchesPassOnWhatTheyReceive() {
        return Trial.each(Trial.solved(), trial -> {
            Graph graph = trial.scenario.graph();
            for (SwitchNode node : graph.switches()) {
                OptionalDouble out =
                        sum(trial, graph.outgoing(node.vertex()).stream().map(Edge::ref));
                out.ifPresent(leaving -> {
                    sum(trial, graph.incoming(node.vertex()).stream().map(Edge::ref))
                            .ifPresent(
                                    arriving -> trial.assertBalanced(leaving, arriving, "the flow into " + node.ref()));
                    trial.figures(node.ref())
                            .get(Metrics.THROUGHPUT)
                            .ifPresent(own -> trial.assertBalanced(leaving, own, "the throughput of " + node.ref()));
                });
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> linksCarryEveryHop() {
        return Trial.each(
                Trial.solved()
                        .filter(trial -> losesNothing(trial)
                                && trial.result().summary().get(Metrics.HOPS).isPresent()),
                trial -> {
                    Figures summary = trial.result().summary();
                    sum(
                                    trial,
                                    trial.scenario.graph().links().stream()
                                            .filter(link -> link.role() == Edge.Role.NETWORK)
                                            .map(Edge::ref))
                            .ifPresent(sum -> trial.assertBalanced(
                                    summary.value(Metrics.THROUGHPUT) * summary.value(Metrics.HOPS),
                                    sum,
                                    "the links' throughput"));
                });
    }

    @TestFactory
    Stream<DynamicTest> openSourcesDeliverWhatTheyOffer() {
        return Trial.each(
                Trial.solved()
                        .filter(trial ->
                                losesNothing(trial) && trial.scenario.load().sources() instanceof Sources.Open),
                trial -> {
                    double offered = ((Sources.Open) trial.scenario.load().sources())
                            .rates().stream().mapToDouble(Double::doubleValue).sum();
                    trial.assertBalanced(offered, trial.result().summary().value(Metrics.THROUGHPUT), "the throughput");
                });
    }

    private static boolean losesNothing(Trial trial) {
        return trial.scenario.graph().memories().stream()
                .allMatch(memory -> memory.queueCapacity().isUnlimited());
    }

    /** Empty if the solver has no throughput for some of them. */
    private static OptionalDouble sum(Trial trial, Stream<ElementRef> elements) {
        List<OptionalDouble> values = elements.map(
                        element -> trial.figures(element).get(Metrics.THROUGHPUT))
                .toList();
        return values.stream().allMatch(OptionalDouble::isPresent)
                ? OptionalDouble.of(
                        values.stream().mapToDouble(OptionalDouble::getAsDouble).sum())
                : OptionalDouble.empty();
    }
}
