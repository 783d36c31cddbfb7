package org.crosspoint.tests.accuracy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.StreamLoad;

/**
 * Finds, by simulation alone, the factor on the open sources at which the mean time of any open stream is three times
 * what it is under a very light open load, or at which something saturates. Closed streams run all the while.
 */
final class Knee {
    private static final double RISE = 3;
    private static final double RESOLUTION = 0.05;
    private static final double PROBE_MOVES = 4e5;

    /** A very light load, as a share of the bound. */
    private static final double LIGHT = 0.025;

    private final Scenario scenario;
    private final List<StreamLoad> openStreams;

    private Knee(Scenario scenario) {
        this.scenario = scenario;
        openStreams = scenario.load().streams().stream()
                .filter(stream -> stream.rate() > 0)
                .toList();
    }

    /** Empty if even a very light open load has no steady state, as when closed streams starve it. */
    static OptionalDouble of(Scenario scenario) {
        return new Knee(scenario).bisect();
    }

    private OptionalDouble bisect() {
        double above = channelLoadBound();
        double below = LIGHT * above;
        double[] light = timesAt(below);
        if (!IntStream.range(0, light.length).allMatch(i -> Double.isFinite(light[i]))) {
            return OptionalDouble.empty();
        }
        while (above - below > RESOLUTION * above) {
            double middle = (above + below) / 2;
            double[] times = timesAt(middle);
            if (IntStream.range(0, light.length).allMatch(i -> times[i] < RISE * light[i])) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return OptionalDouble.of((above + below) / 2);
    }

    /** The factor at which the open sources alone would fill a link or a memory, from a load that they get through. */
    private double channelLoadBound() {
        Load load = scenario.load();
        Load open = load.sources() instanceof Sources.Streams all
                ? new Load(
                        load.name(),
                        new Sources.Streams(openStreams, all.answered()),
                        load.traffic(),
                        load.transactions(),
                        load.classes())
                : load;
        for (double factor = 1; ; factor /= 4) {
            Result result = Simulations.ofMoves(scenario.with(open.scaled(factor)), PROBE_MOVES / 4);
            if (result.status() == Status.SOLVED) {
                return factor
                        / Stream.of(ElementKind.LINK, ElementKind.MEMORY)
                                .flatMap(kind -> Simulations.elements(result, kind).stream())
                                .mapToDouble(found ->
                                        found.figures().get(Metrics.UTILIZATION).orElse(0))
                                .max()
                                .orElseThrow();
            }
        }
    }

    /** Those of the open streams, or the one of a plain workload. They are infinite without a steady state. */
    private double[] timesAt(double factor) {
        Result result = Simulations.ofMoves(scenario.with(scenario.load().scaled(factor)), PROBE_MOVES);
        return (openStreams.isEmpty()
                        ? Stream.of(Simulations.time(result.summary()))
                        : openStreams.stream()
                                .map(stream -> result.elementWithId(stream.ref().id())
                                        .map(found -> Simulations.time(found.figures()))
                                        .orElse(OptionalDouble.empty())))
                .mapToDouble(time -> result.status() == Status.SOLVED && time.isPresent()
                        ? time.getAsDouble()
                        : Double.POSITIVE_INFINITY)
                .toArray();
    }
}
