package org.crosspoint.tests.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementKind;

/**
 * A small random system under a load at which it has a bottleneck.
 *
 * @param cycles the length of a short run, which is the same whatever is changed
 */
record LoadedSystem(RandomSystem system, Regime regime, double loadFactor, long cycles) {
    private static final int MOST_LINKS = 160;
    private static final double SHORT_RUN_MOVES = 5e5;
    private static final double OVERLOAD = 1.5;
    private static final double STALLED = 0.8;

    /** What is to be improved. */
    enum Regime {
        OPEN("Open or mixed, at 60% to 90% of the knee"),
        SATURATED("Saturated, at 150% of the knee"),
        CLOSED("Closed, with an efficiency below 80%");

        final String title;

        Regime(String title) {
            this.title = title;
        }
    }

    /** The first draw of the seed that is small and loaded. Every fourth seed with open sources is overloaded. */
    static LoadedSystem of(int seed, Kept kept) {
        String question = "system " + seed + " " + RandomSystem.of(seed, 0).fingerprint();
        String[] words = kept.answer(question, () -> search(seed).line()).split(" ");
        return new LoadedSystem(
                RandomSystem.of(seed, Integer.parseInt(words[1])),
                Regime.valueOf(words[2]),
                Double.parseDouble(words[3]),
                Long.parseLong(words[4]));
    }

    String line() {
        return system.seed() + " " + system.draw() + " " + regime + " " + loadFactor + " " + cycles;
    }

    private static LoadedSystem search(int seed) {
        for (int draw = 0; ; draw++) {
            Optional<LoadedSystem> loaded = of(RandomSystem.of(seed, draw));
            if (loaded.isPresent()) {
                return loaded.get();
            }
        }
    }

    private static Optional<LoadedSystem> of(RandomSystem system) {
        Scenario nominal = Scenario.of(system.network());
        if (nominal.graph().links().size() > MOST_LINKS) {
            return Optional.empty();
        }
        if (!RandomSystem.hasOpenSources(nominal)) {
            return ifLoaded(system, Regime.CLOSED, 1);
        }
        OptionalDouble knee = Knee.of(nominal);
        if (knee.isEmpty()) {
            return Optional.empty();
        }
        boolean overloaded = system.seed() % 4 == 0;
        double share = overloaded ? OVERLOAD : 0.6 + 0.3 * (system.shareOfKnee() - 0.1) / 0.8;
        return ifLoaded(system, overloaded ? Regime.SATURATED : Regime.OPEN, Dice.rounded(share * knee.getAsDouble()));
    }

    private static Optional<LoadedSystem> ifLoaded(RandomSystem system, Regime regime, double loadFactor) {
        Result result = Simulations.ofMoves(Scenario.of(system.at(loadFactor)), SHORT_RUN_MOVES);
        boolean loaded = result.status() == (regime == Regime.SATURATED ? Status.SATURATED : Status.SOLVED)
                && (regime != Regime.CLOSED || efficiency(result) < STALLED);
        return loaded
                ? Optional.of(new LoadedSystem(
                        system, regime, loadFactor, result.cycles().orElseThrow()))
                : Optional.empty();
    }

    private static double efficiency(Result result) {
        return result.summary()
                .get(Metrics.EFFICIENCY)
                .orElseGet(() -> Simulations.elements(result, ElementKind.STREAM).stream()
                        .mapToDouble(stream -> stream.figures().value(Metrics.EFFICIENCY))
                        .average()
                        .orElseThrow());
    }

    Network network() {
        return system.at(loadFactor);
    }

    /** @param length as a multiple of a short run */
    Result simulate(List<Setting> change, int seed, int length) {
        List<Setting> options = Setting.parseLine("findHeadroom=no seed=" + seed + " cycles=" + length * cycles);
        return Simulations.ANALYSIS.run(
                network(), new Request(null, change, "simulation").with(options), Progress.NONE);
    }

    /** The mean time of the open traffic, or the throughput; not a number if the run has none. */
    double figureOf(Result result) {
        if (regime != Regime.OPEN) {
            return result.summary().get(Metrics.THROUGHPUT).orElse(Double.NaN);
        }
        List<Figures> streams = Simulations.elements(result, ElementKind.STREAM).stream()
                .map(ElementResult::figures)
                .filter(figures -> figures.get(Metrics.EFFICIENCY).isEmpty())
                .toList();
        double weighted = 0;
        double total = 0;
        for (Figures open : streams.isEmpty() ? List.of(result.summary()) : streams) {
            double throughput = open.get(Metrics.THROUGHPUT).orElse(0);
            weighted += throughput * Simulations.time(open).orElse(Double.NaN);
            total += throughput;
        }
        return weighted / total;
    }

    /** The share by which the time fell or the throughput rose. A change that leaves no figure loses all. */
    double gain(double before, double after) {
        double gain = regime == Regime.OPEN ? 1 - after / before : after / before - 1;
        return Double.isNaN(gain) ? -1 : gain;
    }
}
