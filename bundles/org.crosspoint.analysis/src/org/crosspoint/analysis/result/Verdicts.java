package org.crosspoint.analysis.result;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.crosspoint.analysis.refine.ModelError;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.load.Requirement;
import org.crosspoint.topology.load.StreamLoad;
import org.crosspoint.topology.load.Timing;
import org.crosspoint.topology.load.TransactionType;

/** Holds the figures of streams against their requirements. */
final class Verdicts {
    /** A measured rate that is this many half-widths below the one asked for is not so by chance. */
    private static final double BEYOND_CHANCE = 3;

    private Verdicts() {}

    static List<Verdict> of(Scenario scenario, Result result) {
        var streams = new HashMap<ElementRef, StreamLoad>();
        scenario.load().streams().forEach(stream -> streams.put(stream.ref(), stream));
        return scenario.requirements().stream()
                .flatMap(requirement -> judge(requirement, streams.get(requirement.stream()), result).stream())
                .toList();
    }

    /** Empty if there is nothing to say: an open stream keeps up, or sends nothing that could be late. */
    private static Optional<Verdict> judge(Requirement requirement, StreamLoad stream, Result result) {
        Figures figures = result.elementWithId(stream.ref().id())
                .map(ElementResult::figures)
                .orElse(Figures.NONE);
        boolean open = stream.timing() instanceof Timing.Open;
        boolean steady = result.status() == Status.SOLVED
                || figures.get(Metrics.RESPONSE_TIME).isPresent();
        if (open && stream.rate() == 0 && requirement.kind() != Requirement.Kind.MIN_DATA_RATE
                || steady && requirement.kind() == Requirement.Kind.STEADY) {
            return Optional.empty();
        }
        Metric metric = Verdict.metricOf(requirement.kind());
        if (figures.get(metric).isEmpty()) {
            return Optional.of(new Verdict(
                    requirement,
                    null,
                    0,
                    steady ? Verdict.NOT_MEASURED : result.status().word(),
                    !steady && ModelError.mayBeSteady(result) ? ModelError.of(result, metric) : 0));
        }
        double value = figures.value(metric);
        double halfWidth = figures.confidence().getOrDefault(metric, 0.0);
        if (requirement.kind() == Requirement.Kind.MIN_DATA_RATE) {
            value /= stream.senders().size();
            halfWidth /= stream.senders().size();
            double asked = stream.rate()
                    * stream.mean(TransactionType::dataFlits)
                    * result.units().flitRate().orElseThrow();
            if (open && steady && value + BEYOND_CHANCE * halfWidth >= asked * (1 - Verdict.ROUNDING)) {
                // A stream that keeps up moves exactly what it asks for, and the measurement only scatters round that.
                return Optional.of(new Verdict(requirement, asked, 0, ""));
            }
        }
        return Optional.of(new Verdict(requirement, value, halfWidth, "", ModelError.of(result, metric)));
    }
}
