package org.crosspoint.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.crosspoint.simulation.statistics.Ledger;
import org.crosspoint.simulation.statistics.Series;
import org.crosspoint.simulation.statistics.Tally;
import org.crosspoint.simulation.workload.Endpoints;
import org.crosspoint.topology.load.Load;

/**
 * The stopping rule for a workload of streams. It sets aside those that have no steady state, and goes on until each of
 * the others is settled and precise, however light it is.
 */
final class StreamJudge implements StoppingRule {
    /** Once sources are held back, a time above this share of theirs comes from the limit and not from the network. */
    private static final double SWAMPED = 0.02;

    /** A long time that is known no better than this may be one that grows. */
    private static final double VAGUE = 0.05;

    /** The periods of its bursts for which a stream with a steady state may well wait. */
    private static final double LONG_BURSTS = 5;

    /** The probability of seeing a trend in some stream by chance, however many there are. */
    private static final double RISK = 1e-3;

    private final Simulation simulation;
    private final Ledger ledger;
    private final Survey survey;
    private final Options options;
    private final Budget budget;
    private final List<StreamWatch> watches;
    private final Backlog backlog;
    private List<StreamWatch> steady;
    private boolean saturated;
    private double expectedWork;

    StreamJudge(Simulation simulation, Load load, Survey survey, Options options, Budget budget) {
        this.simulation = simulation;
        this.survey = survey;
        this.options = options;
        this.budget = budget;
        ledger = simulation.ledger();
        watches = StreamWatch.all(simulation, load);
        steady = watches;
        backlog = new Backlog(ledger);
        saturated = survey.isOverloaded();
        expectedWork = budget.forElements();
    }

    @Override
    public void observe() {
        watches.forEach(StreamWatch::observe);
        backlog.record(simulation.now(), simulation.endpoints().backlog());
    }

    @Override
    public boolean isSaturated() {
        return saturated;
    }

    @Override
    public double expectedWork() {
        return Math.max(expectedWork, 1.1 * simulation.work());
    }

    @Override
    public void lookForSaturation() {
        sort(isFilled());
    }

    @Override
    public boolean hasTransient() {
        return mainSeries().hasTransient() || steady.stream().anyMatch(watch -> trend(watch) != 0);
    }

    @Override
    public Optional<Ending> ifEnough() {
        long work = simulation.work();
        double shortfall = precision() / options.wantedPrecision();
        expectedWork = Math.max(budget.forElements(), Math.min(budget.forPrecision(), work * shortfall * shortfall));
        double correlation = mainSeries().correlation();
        boolean enough =
                work >= budget.forPrecision() || shortfall <= 1 && correlation <= Judge.INDEPENDENT && isRefined();
        if (saturated) {
            return enough && isFilled() ? Optional.of(saturatedEnding(true)) : Optional.empty();
        }
        return enough && isTrusted() ? Optional.of(steadyEnding()) : Optional.empty();
    }

    @Override
    public Ending atLimit(boolean measured) {
        sort(measured);
        if (saturated) {
            steady = measured ? steady : List.of();
            return saturatedEnding(true);
        }
        String remedy = options.howToRunLonger(simulation.now());
        if (!measured || !mainSeries().estimate().exists()) {
            return new Ending.Unsettled((survey.burstPeriod() > survey.unloadedTime()
                            ? "The run held too few bursts to measure anything. "
                            : "Too few transactions ended to measure anything. ")
                    + remedy);
        }
        if (mayGrow() && watches.stream().anyMatch(watch -> watch.backlog().isRising() && trend(watch) > 0)) {
            steady = watches.stream().filter(watch -> !isDrifting(watch)).toList();
            return saturatedEnding(false);
        }
        if (options.cycles().isEmpty()
                && (mainSeries().hasTransient() || mainSeries().correlation() > Judge.WANDERING)) {
            return new Ending.Unsettled(
                    "The queues had not settled when the run reached its limit, as happens very near saturation. "
                            + remedy);
        }
        return steadyEnding();
    }

    /**
     * The ending of a {@link Replay}. A trace that ends has its figures, however its queues grew on the way.
     *
     * @param stuck whether it was given up
     */
    Ending afterReplay(boolean stuck) {
        sort(true);
        Set<StreamWatch> settled = Set.copyOf(steady);
        Map<Boolean, List<StreamWatch>> kept = watches.stream()
                .collect(Collectors.partitioningBy(watch -> watch.isTrace()
                        ? !(stuck && watch.hasRequestsUnderWay())
                        : !saturated || settled.contains(watch)));
        return new Ending.OfStreams(
                kept.get(false).isEmpty() ? new Ending.Steady(0, true) : new Ending.Saturated(true),
                kept.get(true),
                kept.get(false));
    }

    /** Finds the streams that have a steady state. A network that is only filling looks saturated at first. */
    private void sort(boolean filled) {
        boolean telling = filled && mayGrow();
        double swamped = SWAMPED
                * watches.stream()
                        .filter(StreamWatch::wasHeldBack)
                        .mapToDouble(watch -> Endpoints.MOST_OPEN / survey.offered())
                        .findAny()
                        .orElse(Double.POSITIVE_INFINITY);
        boolean replays = watches.stream().anyMatch(StreamWatch::isTrace);
        Predicate<StreamWatch> lost = watch -> watch.wasHeldBack()
                || watch.time().estimate().value() > Math.max(swamped, longTime())
                || telling
                        && (watch.isStalledFor(0.5)
                                || watch.isOpen() && watch.backlog().isDiverging());
        steady = watches.stream().filter(lost.negate().or(StreamWatch::isTrace)).toList();
        saturated = survey.isOverloaded()
                || steady.size() < watches.size()
                || telling && !replays && backlog.isDiverging()
                || filled
                        && !replays
                        && survey.isFull()
                        && mainSeries().estimate().precision() > options.wantedPrecision() / 10;
        if (saturated) {
            steady = steady.stream().filter(watch -> !isDrifting(watch)).toList();
        }
    }

    /** Whether it waits in a queue that grows or wanders, if only through the fault of another stream. */
    private boolean isDrifting(StreamWatch watch) {
        Series time = watch.time();
        // A closed or rare stream in such a queue ends too few transactions to show a trend.
        boolean vague = time.estimate().value() > longTime()
                && (watch.hasFewTransactions() || time.estimate().precision() > VAGUE);
        return vague || trend(watch) > 0 || time.correlation() > Judge.WANDERING || watch.isStalledFor(0.1);
    }

    private double trend(StreamWatch watch) {
        return watch.time().trend(RISK / watches.size());
    }

    /** A time that neither the distance nor a burst explains. */
    private double longTime() {
        return Math.max(Judge.FILLING * survey.unloadedTime(), LONG_BURSTS * survey.burstPeriod());
    }

    private boolean isFilled() {
        return simulation.work() >= budget.forElements() / 4;
    }

    private boolean isPastFilling() {
        return simulation.now() >= Judge.FILLING * Math.max(survey.unloadedTime(), survey.burstPeriod());
    }

    private boolean mayGrow() {
        return isPastFilling() && (survey.isFull() || !survey.isConclusive());
    }

    private Series mainSeries() {
        return steady.isEmpty()
                ? simulation.endpoints().tallies().throughput()
                : ledger.series(
                        Tally.sum(steady.stream().map(StreamWatch::timeTaken).toList()),
                        Tally.sum(steady.stream().map(StreamWatch::count).toList()));
    }

    private boolean isTrusted() {
        return isPastFilling()
                && !hasTransient()
                && mainSeries().correlation() <= Judge.NEARLY_INDEPENDENT
                && steady.stream().noneMatch(watch -> watch.backlog().isRising() || isDrifting(watch));
    }

    private double precision() {
        return DoubleStream.concat(
                        simulation.endpoints().tallies().headlines(!saturated).stream()
                                .mapToDouble(Series::cautiousPrecision),
                        steady.stream().mapToDouble(StreamWatch::precision))
                .max()
                .orElseThrow();
    }

    private boolean isRefined() {
        double wanted = Judge.ELEMENT_SLACK * options.wantedPrecision();
        return simulation.work() >= budget.forElements()
                || steady.stream().allMatch(watch -> watch.finePrecision() <= wanted)
                        && simulation.endpoints().tallies().elementPrecision(!saturated) <= wanted;
    }

    private Ending steadyEnding() {
        return new Ending.OfStreams(new Ending.Steady(precision(), isTrusted()), steady, List.of());
    }

    private Ending saturatedEnding(boolean certain) {
        // Some stream is saturated, and if the run cannot tell which, none may show a time.
        List<StreamWatch> kept = steady.size() == watches.size() ? List.of() : steady;
        Set<StreamWatch> known = Set.copyOf(kept);
        return new Ending.OfStreams(
                new Ending.Saturated(certain),
                kept,
                watches.stream().filter(watch -> !known.contains(watch)).toList());
    }
}
