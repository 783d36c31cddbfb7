package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.result.Unit;
import org.crosspoint.analysis.solver.Solver;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CorpusTest {
    private static final int LEAST_CASES = 2;

    @Test
    void everySolverIsInstalledAndTried() {
        List<String> ids = Solvers.installed().all().stream().map(Solver::id).toList();
        assertTrue(
                ids.containsAll(List.of(
                        "wormhole-mva",
                        "buffered-mva",
                        "crossbar-queue",
                        "delta-exact",
                        "delta-renewal",
                        "adaptive-cube",
                        "deflection-mva",
                        "wormhole-open",
                        Solvers.installed().simulator().id())),
                ids.toString());
        List<Trial> plain = Trial.of(Corpus.families());
        for (Solver solver : Solvers.installed().all()) {
            assertTrue(plain.stream().anyMatch(trial -> trial.solver == solver), solver.id() + " applies to no family");
            assertTrue(
                    Trial.solved().filter(trial -> trial.solver == solver).count() >= LEAST_CASES,
                    solver.id() + " solves too few cases");
        }
    }

    @TestFactory
    Stream<DynamicTest> everyCaseIsAnswered() {
        return Trial.each(Trial.all().stream(), trial -> {
            assertTrue(
                    trial.result().status().isAnswer(),
                    trial.name + " is " + trial.result().status());
            assertEquals(trial.solver.id(), trial.result().solver());
            assertTrue(
                    trial.result().status() != Status.SATURATED
                            || trial.result().bottleneck().isPresent(),
                    trial.name + " names no bottleneck");
        });
    }

    @TestFactory
    Stream<DynamicTest> figuresAreKnownAndInRange() {
        return Trial.each(Trial.all().stream(), trial -> {
            Result result = trial.result();
            assertInRange(trial, "summary", result.summary());
            for (ElementResult element : result.elements()) {
                assertInRange(trial, element.element().toString(), element.figures());
                element.channels()
                        .forEach(
                                (channel, figures) -> assertInRange(trial, element.element() + " " + channel, figures));
            }
            result.flows()
                    .limit(100)
                    .forEach(flow -> assertInRange(trial, flow.source() + " to " + flow.destination(), flow.figures()));
        });
    }

    private static void assertInRange(Trial trial, String place, Figures figures) {
        figures.values().forEach((metric, value) -> {
            double most = metric.unit() == Unit.SHARE ? 1 : Double.MAX_VALUE;
            assertTrue(
                    value >= 0 && value <= most,
                    () -> trial.name + ": " + place + " has " + metric.name() + " " + value);
            assertTrue(
                    Metrics.all().contains(metric) || trial.solver.ownMetrics().contains(metric),
                    () -> trial.name + " does not declare " + metric.name());
        });
    }
}
