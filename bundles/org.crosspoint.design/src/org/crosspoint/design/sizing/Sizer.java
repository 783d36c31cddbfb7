package org.crosspoint.design.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.design.SearchMonitor;
import org.crosspoint.design.trial.Bench;
import org.crosspoint.design.trial.Estimates;
import org.crosspoint.design.trial.Target;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.graph.Graph;

/**
 * Finds the cheapest design that meets every requirement. Predictions steer the search, and the simulator has the last
 * word: where it disagrees, the search goes on with a margin.
 */
public final class Sizer {
    private static final int MOST_CHECKS = 7;

    /** A design must save this share of the cost of one that has passed to be worth a simulation. */
    private static final double WORTH_A_CHECK = 0.01;

    private static final int TRIALS_TIMES_LINKS = 100_000;
    private static final int MOST_TRIALS = 6000;
    private static final int FEWEST_TRIALS = 1200;
    private static final int SIMULATED_TRIALS = 160;
    private static final int MANY_LINKS = 500;

    private final Specification specification;
    private final SearchMonitor monitor;
    private final Problem problem;
    private final Trials trials;
    private final Margins margins;
    private final LocalSearch search;
    private final Checks checks;
    private final int budget;
    private final List<String> warnings = new ArrayList<>();
    private Optional<Checks.Check> passed = Optional.empty();
    private double cheapest = Double.POSITIVE_INFINITY;

    private Sizer(Bench bench, Specification specification, SearchMonitor monitor) {
        this.specification = specification;
        this.monitor = monitor;
        problem = new Problem(bench, specification);
        budget = specification
                .trials()
                .orElseGet(() -> usualBudget(bench.copy().getLinks().size()));
        long seed = seedOf(specification.request());
        trials = new Trials(bench, problem, this::reportTrials);
        margins = new Margins(
                problem.obligations().size(), problem.metric().metric().higherIsBetter());
        search = new LocalSearch(problem, trials, margins, budget, seed);
        checks = new Checks(problem, seed);
    }

    /**
     * Sizes a network, which stays as it is and is read only at the start, on the calling thread.
     *
     * @throws InputException if the model, a free parameter or a condition is not valid
     * @throws CancellationException if it is stopped before any design has been solved
     */
    public static Sizing size(Analysis analysis, Network network, Specification specification, SearchMonitor monitor) {
        Request request = specification.request();
        monitor.report(0, "solving a first design");
        try (var bench = new Bench(
                analysis, Workloads.configure(analysis, network, request), request, specification.jobs(), monitor)) {
            return new Sizer(bench, specification, monitor).run();
        }
    }

    private Sizing run() {
        warnOfTheQuestion();
        Proposal input = input();
        List<Result> predicted = List.of();
        try {
            trials.allow(budget / 2);
            search.start();
            if (specification.checked()) {
                searchAndCheck();
            } else {
                trials.allow(budget - trials.work());
                search.improve();
                predicted = problem.predict(problem.scenarios(search.best().design()));
            }
        } catch (CancellationException stopped) {
            if (trials.all().isEmpty() && passed.isEmpty()) {
                throw stopped;
            }
        }
        return answer(input, predicted);
    }

    private void searchAndCheck() {
        // An early look saves the long search from aiming at the wrong limits.
        if (margins.pass(search.best())) {
            learnFrom(search.best());
        }
        trials.allow(budget * 2 / 5);
        search.improve();
        while (checks.count() < MOST_CHECKS) {
            Trial best = search.best();
            if (checks.has(best)
                    || passed.filter(check -> !margins.pass(best)
                                    || best.cost()
                                            > (1 - WORTH_A_CHECK)
                                                    * check.trial().cost())
                            .isPresent()) {
                break;
            }
            boolean hopeless = !margins.pass(best);
            if (!learnFrom(best) || hopeless && passed.isEmpty()) {
                break;
            }
            if (passed.isEmpty() && checks.count() >= MOST_CHECKS / 2 && !trySafest()) {
                break;
            }
            trials.allow(budget / 8);
            search.improve();
        }
        if (passed.isEmpty()) {
            trySafest();
        }
        acceptANarrowPass();
        trials.allow(budget / 8);
        search.cheapestUniform();
    }

    /** Simulates a design, and moves the margins. False if the search has nothing to gain from going on. */
    private boolean learnFrom(Trial trial) {
        monitor.report(share(), "simulating a design of cost " + Numbers.brief(trial.cost()));
        Checks.Check check = checks.of(trial);
        if (check.passesClearly()) {
            passed = checks.cheapest(Checks.Check::passesClearly);
            return margins.relax(trial, check.readings());
        }
        Trial failed = trial;
        if (check.results().stream().anyMatch(result -> result.status() == Status.SATURATED)
                && problem.findHeadroom()) {
            trials.forget();
            trials.allow(budget / 4);
            search.start();
            failed = trials.of(trial.design());
        }
        margins.tighten(
                failed,
                check.readings(),
                trials.all(),
                index -> problem.isSimulated()
                        || problem.obligations().get(index).target() instanceof Target.Steady);
        return true;
    }

    /** Simulates the design with the most room, and if that fails the richest. */
    private boolean trySafest() {
        Trial safest = Collections.min(
                trials.all(), Comparator.comparingDouble(margins::shortfall).thenComparingDouble(margins::strain));
        for (Trial trial : List.of(safest, trials.of(Design.richest(problem.variables())))) {
            if (passed.isEmpty() && trial.isValid()) {
                checks.of(trial);
                passed = checks.cheapest(Checks.Check::passesClearly);
            }
        }
        return passed.isPresent();
    }

    /** A design that passed within its intervals will do if it saves enough and other seeds agree, or if nothing else does. */
    private void acceptANarrowPass() {
        Optional<Checks.Check> narrow = checks.cheapest(Checks.Check::passes);
        if (narrow.isPresent() && !narrow.get().passesClearly()) {
            if (passed.isEmpty()) {
                warnings.add(
                        "The design passes, but within the simulation's interval, so another seed may decide otherwise.");
                passed = narrow;
            } else if (narrow.get().trial().cost()
                            < (1 - 2 * WORTH_A_CHECK) * passed.get().trial().cost()
                    && checks.passesWithOtherSeeds(narrow.get())) {
                passed = narrow;
            }
        }
    }

    private Sizing answer(Proposal input, List<Result> predicted) {
        boolean stopped = monitor.isStopped();
        Optional<Trial> chosen = passed.map(Checks.Check::trial);
        if (chosen.isEmpty() && (stopped || !specification.checked())) {
            chosen = Optional.of(search.best()).filter(margins::pass);
            chosen.ifPresent(trial -> warnings.add("The simulator has not checked this design."));
        }
        if (passed.filter(check -> Arrays.stream(check.trial().slack()).anyMatch(room -> room < 0))
                .isPresent()) {
            warnings.add("The design passes in simulation, although the prediction is that it fails.");
        }
        if (stopped) {
            warnings.add("The search was stopped, so this is the best so far.");
        }
        Optional<Checks.Check> shown = chosen.isPresent() ? passed : checks.closest();
        List<Result> results = shown.map(Checks.Check::results).orElse(predicted);
        List<Trial> passing = trials.all().stream().filter(margins::pass).toList();
        List<String> workloads = problem.workloads();
        return new Sizing(
                chosen.map(this::proposal),
                chosen.map(trial -> problem.network(trial.design().settings(problem.variables()))),
                input,
                passing.stream()
                        .filter(trial -> search.isUniform(trial.design()))
                        .min(margins.bestFirst())
                        .map(this::proposal),
                chosen.stream()
                        .flatMap(trial ->
                                Front.from(
                                        trial,
                                        passing.stream(),
                                        problem.metric().metric().higherIsBetter())
                                        .stream())
                        .map(this::proposal)
                        .toList(),
                problem.metric(),
                problem.sample().get(0).units(),
                shown.stream()
                        .flatMap(check -> IntStream.range(0, workloads.size())
                                .mapToObj(index -> new Sizing.Check(workloads.get(index), results.get(index))))
                        .toList(),
                problem.obligations().stream()
                        .filter(obligation -> obligation.target() instanceof Target.OfCondition && !results.isEmpty())
                        .map(obligation -> obligation.target().describe(results.get(obligation.workload()))
                                + (workloads.size() > 1 ? " under " + workloads.get(obligation.workload()) : ""))
                        .toList(),
                chosen.isPresent() || stopped
                        ? List.of()
                        : Shortfalls.of(
                                problem,
                                trials.all(),
                                shown.map(Checks.Check::trial).orElseGet(search::best),
                                results),
                List.copyOf(warnings),
                problem.sample().get(0).solver(),
                trials.solved(),
                checks.count(),
                search.isExhaustive() && !stopped,
                stopped);
    }

    private void warnOfTheQuestion() {
        if (problem.obligations().stream().allMatch(obligation -> obligation.target() instanceof Target.Steady)) {
            warnings.add("Nothing is required but a steady state, so the cheapest design may be very slow.");
            problem.findHeadroom();
        }
        boolean percentile = problem.obligations().stream()
                .anyMatch(
                        obligation -> Estimates.isPercentile(obligation.target().quantity()));
        if (!problem.isSimulated() && percentile && !specification.checked()) {
            throw new InputException(
                    "Only the simulator gives percentiles, so a design that must meet one cannot go unchecked.");
        }
        if (!problem.isSimulated() && Estimates.isPercentile(problem.metric())) {
            throw new InputException("Only the simulator gives " + problem.metric()
                    + ". Choose it as the solver, or draw the front for a mean time.");
        }
    }

    /** The input need not be a valid model, since it may lack the channels that are to be chosen. */
    private Proposal input() {
        double cost = Graph.of(problem.network(List.of())).cost();
        try {
            return proposal(List.of(), cost, problem.value(problem.predict(problem.scenarios(List.of()))));
        } catch (InputException invalid) {
            return proposal(List.of(), cost, Double.NaN);
        }
    }

    private Proposal proposal(Trial trial) {
        return proposal(trial.design().settings(problem.variables()), trial.cost(), trial.value());
    }

    private static Proposal proposal(List<Setting> settings, double cost, double value) {
        return new Proposal(settings, cost, Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value));
    }

    private void reportTrials() {
        if (trials.solved() % 16 == 0 || problem.isSimulated()) {
            cheapest = trials.all().stream()
                    .filter(margins::pass)
                    .mapToDouble(Trial::cost)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
        monitor.report(
                share(),
                trials.solved() + " designs"
                        + (Double.isFinite(cheapest) ? ", cheapest " + Numbers.brief(cheapest) : ""));
    }

    private double share() {
        return Math.min(0.99, trials.work() / (1.25 * budget));
    }

    /** Work is counted rather than timed, so that a seed gives one answer on any machine. */
    private int usualBudget(int links) {
        int usual = Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, TRIALS_TIMES_LINKS / Math.max(1, links)));
        return problem.isSimulated()
                ? SIMULATED_TRIALS
                : Math.max(SIMULATED_TRIALS, usual * MANY_LINKS / Math.max(MANY_LINKS, links));
    }

    private static long seedOf(Request request) {
        String text = request.settings().stream()
                .filter(setting -> setting.name().equals("seed"))
                .reduce((first, second) -> second)
                .map(Setting::value)
                .orElse("1");
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new InputException("seed must be a whole number, not '" + text + "'.", e);
        }
    }
}
