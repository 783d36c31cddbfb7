package org.crosspoint.solver.open;

import java.util.List;
import java.util.Objects;
import org.crosspoint.analysis.numerics.FixedPoint;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.eclipse.jdt.annotation.Nullable;

/** Repeats the rounds of a model until they agree, at a given load or at the highest that has a steady state. */
final class Equilibrium {
    static final double LIMIT_TOLERANCE = 1e-3;

    private static final double COARSE_TOLERANCE = 1e-2;
    private static final int LIMIT_ROUNDS = 70;

    private static final FixedPoint OF_OPEN = new FixedPoint(4, 1, 1e-5, 300);
    private static final FixedPoint OF_CLOSED = new FixedPoint(8, 0.5, 1e-4, 600);

    /** The pressures at which the limit is sought. Closed senders yield slowly to open ones that leave them nothing. */
    private static final double NEARLY_FULL = 0.999;

    private static final double NEARLY_FULL_IF_MIXED = 0.97;

    /** Blocking makes the pressure rise faster than the load, so the search moves the load by less. */
    private static final double LIMIT_STEP = 0.5;

    /** Stations that were alike at first and whose flows differ by more than this share were not alike. */
    private static final double SAME_FLOW = 1e-6;

    private final Model model;
    private final State state;
    private final List<Inflow> openInflows;
    private final Run run;
    private final boolean converged;
    private final Round solution;
    private @Nullable Round last;

    private Equilibrium(Model model, double factor, Run run) {
        this.model = model;
        this.run = run;
        state = new State(model);
        openInflows = model.sources().stream()
                .map(senders -> senders.isClosed()
                        ? Inflow.NONE
                        : Inflow.of(model.scenario().graph(), senders, Rates.ofOpen(senders)))
                .toList();
        converged = settle(model.hasClosed() ? OF_CLOSED : OF_OPEN, state.empty(0), factor);
        solution = Objects.requireNonNull(last);
    }

    /** @param factor on the open senders */
    static Equilibrium of(Scenario scenario, List<Senders> sources, double factor, Run run) {
        double scaled = Math.max(Senders.SILENT, factor);
        var found = new Equilibrium(Model.of(scenario, sources, true, run), scaled, run);
        return found.keptSymmetry() ? found : new Equilibrium(Model.of(scenario, sources, false, run), scaled, run);
    }

    /** The last round, if they did not converge. */
    Round solution() {
        return solution;
    }

    boolean converged() {
        return converged;
    }

    /**
     * Equation 21: the factor on the open senders at which they press as hard as they can. It is one more unknown of the
     * same rounds.
     *
     * @param bound the factor that fills a link or memory
     */
    double limit(double bound) {
        double target = model.hasClosed() ? NEARLY_FULL_IF_MIXED : NEARLY_FULL;
        last = null;
        double[] start = state.empty(1);
        int unknown = start.length - 1;
        // The unknown is the bound over the factor, less 1, on which the iteration's scale is that of a logarithm.
        start[unknown] = 1;
        FixedPoint.Outcome outcome = new FixedPoint(6, model.hasClosed() ? 0.5 : 1, LIMIT_TOLERANCE, LIMIT_ROUNDS)
                .solve(
                        start,
                        (vector, next) -> {
                            Round round = round(vector, bound / (1 + vector[unknown]));
                            state.write(round, next);
                            next[unknown] = Math.max(
                                    0, (1 + vector[unknown]) * Math.pow(round.pressure() / target, LIMIT_STEP) - 1);
                        },
                        run);
        Round edge = Objects.requireNonNull(last);
        return Math.min(bound, outcome.converged() ? edge.factor / edge.pressure() : bisect(bound, target) / target);
    }

    /** Slower, but safe where blocking feeds on itself so that the pressure leaps. */
    private double bisect(double bound, double target) {
        double low = 0;
        double high = bound * target;
        double[] steady = state.empty(0);
        while (high - low > COARSE_TOLERANCE * high) {
            double factor = (low + high) / 2;
            double[] trial = steady.clone();
            settle(new FixedPoint(6, model.hasClosed() ? 0.5 : 1, COARSE_TOLERANCE, LIMIT_ROUNDS), trial, factor);
            if (Objects.requireNonNull(last).pressure() < target) {
                low = factor;
                steady = trial;
            } else {
                high = factor;
            }
        }
        return (low + high) / 2;
    }

    private boolean settle(FixedPoint iteration, double[] start, double factor) {
        return iteration
                .solve(start, (vector, next) -> state.write(round(vector, factor), next), run)
                .converged();
    }

    private boolean keptSymmetry() {
        double[] flows = new double[model.stations().count()];
        model.symmetry().stations().forEach(station -> flows[station.index] = solution.loads.flow(station));
        return !model.hasClosed()
                || model.stations().inFlowOrder().stream()
                        .allMatch(station -> Math.abs(solution.loads.flow(station)
                                                / flows[model.symmetry().of(station)]
                                        - 1)
                                < SAME_FLOW);
    }

    private Round round(double[] vector, double factor) {
        var round = new Round(model, state, vector, factor, openInflows, last, run);
        last = round;
        return round;
    }
}
