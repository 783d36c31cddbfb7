package org.crosspoint.design.sizing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.design.trial.Reading;
import org.crosspoint.topology.Scenario;

/** Simulates designs in full, and remembers how each fared. */
final class Checks {
    /** A design that passes only within its intervals must pass with so many further seeds. */
    private static final int FURTHER_SEEDS = 2;

    private final Problem problem;
    private final long seed;
    private final Map<Design, Check> done = new LinkedHashMap<>();

    /** @param readings one for each obligation */
    record Check(Trial trial, List<Result> results, List<Reading> readings) {
        boolean passes() {
            return readings.stream().allMatch(Reading::holds);
        }

        boolean passesClearly() {
            return readings.stream().allMatch(Reading::holdsClearly);
        }

        double shortfall() {
            return readings.stream()
                    .mapToDouble(reading -> Math.max(0, -reading.slack()))
                    .sum();
        }
    }

    Checks(Problem problem, long seed) {
        this.problem = problem;
        this.seed = seed;
    }

    Check of(Trial trial) {
        return done.computeIfAbsent(
                trial.design(), design -> check(trial, problem.simulate(problem.scenarios(design))));
    }

    boolean has(Trial trial) {
        return done.containsKey(trial.design());
    }

    int count() {
        return done.size();
    }

    Optional<Check> cheapest(Predicate<Check> which) {
        return done.values().stream()
                .filter(which)
                .min(Comparator.comparingDouble(check -> check.trial().cost()));
    }

    Optional<Check> closest() {
        return done.values().stream().min(Comparator.comparingDouble(Check::shortfall));
    }

    boolean passesWithOtherSeeds(Check first) {
        List<Scenario> scenarios = problem.scenarios(first.trial().design());
        return IntStream.rangeClosed(1, FURTHER_SEEDS)
                .allMatch(offset -> check(first.trial(), problem.simulate(scenarios, seed ^ offset << 10))
                        .passes());
    }

    private Check check(Trial trial, List<Result> results) {
        return new Check(
                trial,
                results,
                problem.obligations().stream()
                        .map(obligation -> obligation.read(results))
                        .toList());
    }
}
