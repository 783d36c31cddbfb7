package org.crosspoint.study;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Goal;
import org.crosspoint.model.Study;
import org.crosspoint.model.StudyKind;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.settings.Settings;

/** A solver whose latency is a given function of the rate, so that every answer is known by arithmetic. */
final class Formula implements Solver {
    final AtomicInteger solves = new AtomicInteger();

    private final DoubleUnaryOperator latency;

    /** An infinite latency is saturation, and NaN is a failure to converge. */
    Formula(DoubleUnaryOperator latency) {
        this.latency = latency;
    }

    /** A study of a small crossbar with this solver. Each part is a field and its text, such as {@code vary rate=1,2}. */
    Plan plan(StudyKind kind, String... parts) {
        Study study = XpnetFactory.eINSTANCE.createStudy();
        study.setKind(kind);
        for (String part : parts) {
            String[] words = part.split(" ", 2);
            switch (words[0]) {
                case "vary" -> study.getVary().add(words[1]);
                case "require" -> study.getRequirements().add(words[1]);
                case "case" -> study.getCases().add(words[1]);
                case "set" -> study.getSettings().add(words[1]);
                case "metric" -> study.getMetrics().add(words[1]);
                default -> study.setGoal(Goal.get(words[1]));
            }
        }
        return Plan.of(Settings.generate("crossbar processors=1 memories=1 rate=1"), study, solvers());
    }

    Solvers solvers() {
        return new Solvers(List.of(this));
    }

    @Override
    public String id() {
        return "formula";
    }

    @Override
    public String title() {
        return "A formula";
    }

    @Override
    public int rank() {
        return 1;
    }

    @Override
    public Optional<Obstacle> obstacle(Scenario scenario) {
        return scenario.graph().memories().size() > 2
                ? Optional.of(Obstacle.of("there are over two memories"))
                : Optional.empty();
    }

    /** The throughput is the rate of all processors together. */
    @Override
    public Result solve(Scenario scenario, Run run) {
        solves.incrementAndGet();
        double rate = ((Sources.Open) scenario.load().sources())
                .rates().stream().mapToDouble(Double::doubleValue).sum();
        double value = latency.applyAsDouble(rate);
        var result = new ResultBuilder(id(), scenario);
        if (!Double.isFinite(value)) {
            return result.build(Double.isNaN(value) ? Status.NOT_CONVERGED : Status.SATURATED);
        }
        result.summary().put(Metrics.LATENCY, value).put(Metrics.THROUGHPUT, rate);
        return result.build(Status.SOLVED);
    }
}
