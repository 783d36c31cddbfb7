package org.crosspoint.tests.accuracy;

import java.util.List;
import java.util.OptionalDouble;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementKind;

/** Runs whose length follows from the work that they may do, so that their cost is known and no clock is read. */
final class Simulations {
    static final Analysis ANALYSIS = new Analysis();

    /** Not the default, which a refined answer uses. */
    private static final int SEED = 977;

    private static final double PRECISION = 0.015;
    private static final long PILOT_CYCLES = 3000;
    private static final long LEAST_CYCLES = 6000;
    private static final double FIRST_MOVES = 1.5e6;
    private static final double MOST_MOVES = 2.4e7;

    private Simulations() {}

    static Result pilot(Scenario scenario) {
        return run(scenario, PILOT_CYCLES);
    }

    /** A run of about so many moves of a flit over a link. */
    static Result ofMoves(Scenario scenario, double moves) {
        return run(scenario, Math.max(LEAST_CYCLES, moves / movesPerCycle(pilot(scenario))));
    }

    /** A run that gives the mean times to 1.5%, unless that takes too long. */
    static Result precise(Scenario scenario) {
        Result first = ofMoves(scenario, FIRST_MOVES);
        double shortfall = first.status() == Status.SOLVED ? vagueness(first) / PRECISION : 2;
        boolean doubted = first.warnings().stream()
                .anyMatch(text -> !scenario.warnings().contains(text) && !text.startsWith("Shallow buffers"));
        if (shortfall <= 1 && !doubted) {
            return first;
        }
        double longer = Math.min(Math.max(2, 1.2 * shortfall * shortfall), MOST_MOVES / FIRST_MOVES);
        return run(scenario, first.cycles().orElseThrow() * longer);
    }

    /** One-way workloads call it the latency. */
    static Metric timeMetric(Figures figures) {
        return figures.get(Metrics.RESPONSE_TIME).isPresent() ? Metrics.RESPONSE_TIME : Metrics.LATENCY;
    }

    static OptionalDouble time(Figures figures) {
        return figures.get(timeMetric(figures));
    }

    /** The half-width of the mean time as a share of it. */
    static double vagueness(Figures figures) {
        Double halfWidth = figures.confidence().get(timeMetric(figures));
        return halfWidth == null ? 1 : halfWidth / time(figures).orElseThrow();
    }

    static List<ElementResult> elements(Result result, ElementKind kind) {
        return result.elements().stream()
                .filter(found -> found.element().kind() == kind)
                .toList();
    }

    /** A stream may be twice as vague as the whole. */
    private static double vagueness(Result result) {
        return elements(result, ElementKind.STREAM).stream()
                .mapToDouble(stream -> vagueness(stream.figures()) / 2)
                .reduce(vagueness(result.summary()), Math::max);
    }

    /** An idle cycle costs something too. */
    private static double movesPerCycle(Result result) {
        return 0.1
                + elements(result, ElementKind.LINK).stream()
                        .mapToDouble(
                                link -> link.figures().get(Metrics.UTILIZATION).orElse(0))
                        .sum();
    }

    private static Result run(Scenario scenario, double cycles) {
        List<Setting> options = Setting.parseLine("findHeadroom=no seed=" + SEED + " cycles=" + (long) cycles);
        return ANALYSIS.solve(scenario, new Request(null, options, "simulation"), Progress.NONE);
    }
}
