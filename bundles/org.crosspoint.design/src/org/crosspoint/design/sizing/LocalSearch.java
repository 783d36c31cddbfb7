package org.crosspoint.design.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.design.trial.Estimates;

/** Looks for the cheapest design that is predicted to pass: an iterated local search, or an enumeration where that fits. */
final class LocalSearch {
    /** The trials that a descent takes for each lever, roughly. */
    private static final int TRIALS_PER_LEVER = 10;

    private static final int MOST_KICKED = 4;
    private static final int LEAST_PATIENCE = 30;

    private final Trials trials;
    private final Margins margins;
    private final Descent descent;
    private final Exchange exchange;
    private final Random random;
    private final Design richest;
    private final List<Variable> variables;
    private final List<Lever> uniform;
    private final List<Lever> single;
    private final List<Lever> levers;
    private final int budget;

    LocalSearch(Problem problem, Trials trials, Margins margins, int budget, long seed) {
        this.trials = trials;
        this.margins = margins;
        this.budget = budget;
        descent = new Descent(trials, margins);
        exchange = new Exchange(trials, margins);
        random = new Random(seed);
        variables = problem.variables();
        richest = Design.richest(variables);
        uniform = Lever.uniform(variables);
        single = Lever.single(variables);
        levers = single.size() * TRIALS_PER_LEVER <= budget
                ? single
                : Lever.grouped(
                        variables,
                        variable -> load(variable, problem),
                        budget / TRIALS_PER_LEVER / Math.max(1, uniform.size()));
    }

    boolean isExhaustive() {
        return Lever.designs(single) <= budget;
    }

    /** A first design: down from the richest, and down from the cheapest uniform one. */
    void start() {
        if (isExhaustive()) {
            trials.of(richest);
            trials.of(Lever.enumerate(single, richest));
            return;
        }
        Trial top = trials.of(richest);
        if (variables.stream().allMatch(variable -> variable.present() >= 0)) {
            trials.of(Design.of(variables, Variable::present));
        }
        Trial cheapestUniform = cheapestUniform();
        descent.cheapen(descent.repair(margins.pass(top) ? top : best(), levers), levers);
        descent.cheapen(cheapestUniform, levers);
    }

    /** Improves on the best so far until the work is spent, or nothing has helped for long. */
    void improve() {
        if (isExhaustive()) {
            return;
        }
        Trial at = settle(best(), levers);
        if (!levers.equals(single) && trials.left() > single.size()) {
            at = descent.cheapen(at, single);
        }
        for (int idle = 0; idle < LEAST_PATIENCE + 4 * levers.size() && !trials.isSpent(); idle++) {
            Trial found = kick(at);
            if (margins.bestFirst().compare(found, at) < 0) {
                idle = found.cost() < at.cost() || !margins.pass(at) ? 0 : idle;
                at = settle(found, levers);
            }
        }
    }

    /** The cheapest that passes, or else the one that comes closest. */
    Trial best() {
        return Collections.min(trials.all(), margins.bestFirst());
    }

    boolean isUniform(Design design) {
        return uniform.stream()
                .allMatch(lever ->
                        lever.variables().stream().map(design::at).distinct().count() == 1);
    }

    /** Under the margins as they are. */
    Trial cheapestUniform() {
        Trial top = trials.of(evenStart());
        if (Lever.designs(uniform) > budget / 4) {
            return settle(top, uniform);
        }
        var designs = new ArrayList<>(Lever.enumerate(uniform, top.design()));
        if (!margins.pass(top)) {
            return Collections.min(trials.of(designs), margins.bestFirst());
        }
        // From the richest down. What has less of everything than a design that fails is slow to solve, and fails too.
        Collections.reverse(designs);
        var solved = new ArrayList<Trial>(List.of(top));
        for (Design design : designs) {
            if (solved.stream()
                    .noneMatch(other -> other.isValid() && !margins.pass(other) && hasNoMore(design, other.design()))) {
                solved.add(trials.of(design));
            }
        }
        return Collections.min(solved, margins.bestFirst());
    }

    private boolean hasNoMore(Design design, Design other) {
        return uniform.stream()
                .allMatch(lever -> lever.priced()
                        ? lever.position(design) <= lever.position(other)
                        : lever.position(design) == lever.position(other));
    }

    private Design evenStart() {
        int[] choices = richest.choices();
        uniform.forEach(lever -> lever.variables().forEach(index -> choices[index] = lever.position(richest)));
        return new Design(choices);
    }

    private Trial settle(Trial start, List<Lever> among) {
        Trial at = descent.cheapen(descent.repair(start, among), among);
        for (Optional<Trial> next = exchange.improve(at, among); next.isPresent(); next = exchange.improve(at, among)) {
            at = descent.cheapen(next.get(), among);
        }
        return at;
    }

    /** Forces a few levers up, or one down, lets the others make the best of it, and then frees them all. */
    private Trial kick(Trial from) {
        var others = new ArrayList<>(levers);
        Design design = from.design();
        boolean down = random.nextInt(3) == 0;
        for (int count = down ? 1 : 1 + random.nextInt(MOST_KICKED); count > 0 && !others.isEmpty(); count--) {
            Design now = design;
            List<Lever> able = others.stream()
                    .filter(lever ->
                            !lever.priced() || (down ? lever.position(now) > 0 : lever.position(now) < lever.last()))
                    .toList();
            if (!able.isEmpty()) {
                Lever lever = able.get(random.nextInt(able.size()));
                int[] shifts = lever.shifts(now)
                        .filter(steps -> !lever.priced() || steps < 0 == down)
                        .toArray();
                design = lever.shift(now, shifts[random.nextInt(shifts.length)]);
                others.remove(lever);
            }
        }
        return descent.cheapen(descent.cheapen(descent.repair(trials.of(design), others), others), levers);
    }

    private static double load(Variable variable, Problem problem) {
        return variable.element().stream()
                .flatMapToDouble(element -> problem.sample().stream()
                        .mapToDouble(result -> Estimates.at(element, Metrics.UTILIZATION, result)))
                .max()
                .orElse(0);
    }
}
