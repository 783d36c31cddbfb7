package org.crosspoint.tests.accuracy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.settings.Settings;

/**
 * Checks that a wider link, a deeper buffer or a faster memory makes no figure of the model worse by more than 2%,
 * unless the simulator agrees. It may: a closed source that gets through sooner takes more from the others.
 */
final class Improvements {
    private static final double TOLERANCE = 0.02;
    private static final Request QUICK = Request.DEFAULT.with(Setting.parseLine("findHeadroom=no"));

    /** Any width will do for a network that counts in flits. */
    private static final int SOME_WIDTH = 64;

    private final Reference reference;
    private final Network network;
    private final Predicate<String> watched;

    private Improvements(Reference reference, Predicate<String> watched) {
        this.reference = reference;
        this.watched = watched;
        network = reference.system().at(reference.loadFactor());
    }

    /** A sentence for each breach in the mean time or the throughput of the whole. */
    static List<String> breachesInSummary(Reference reference) {
        return new Improvements(reference, List.of(Reference.TIME, Reference.THROUGHPUT)::contains).breaches();
    }

    /** The same with the figures of every stream and class, which more often takes a simulation. */
    static List<String> breachesInAnyFigure(Reference reference) {
        return new Improvements(reference, figure -> true).breaches();
    }

    /** The share by which a figure got worse. One that is lost, as times are in saturation, got infinitely worse. */
    static double worsening(String figure, Map<String, Double> before, Map<String, Double> after) {
        if (!after.containsKey(figure)) {
            return Double.POSITIVE_INFINITY;
        }
        double change = after.get(figure) / before.get(figure) - 1;
        return figure.endsWith(Reference.THROUGHPUT) ? -change : change;
    }

    /** The simulator agrees if it shows half of the model's worsening, or all but the tolerance. */
    static boolean isBreach(double inModel, double simulated) {
        return inModel > TOLERANCE && simulated < Math.min(inModel / 2, inModel - TOLERANCE);
    }

    private List<String> breaches() {
        return Answer.ofModel(network, QUICK)
                .map(before -> changes(before).stream()
                        .flatMap(change -> breach(Reference.figuresOf(before), change).stream()
                                .map(fault -> "Seed " + reference.seed() + " with " + change + ": " + fault))
                        .toList())
                .orElse(List.of("Seed " + reference.seed() + ": no model answers"));
    }

    private Optional<String> breach(Map<String, Double> before, String change) {
        Network improved = Settings.apply(network, null, Setting.parseLine(change));
        Optional<Map<String, Double>> after = Answer.ofModel(improved, QUICK).map(Reference::figuresOf);
        if (after.isEmpty()) {
            return Optional.of("no model answers");
        }
        List<String> worse = before.keySet().stream()
                .filter(watched.and(reference.figures()::containsKey))
                .filter(figure -> worsening(figure, before, after.get()) > TOLERANCE)
                .toList();
        if (worse.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Double> simulated = Reference.figuresOf(Simulations.precise(Scenario.of(improved)));
        for (String figure : worse) {
            double inModel = worsening(figure, before, after.get());
            double inSimulation = worsening(figure, reference.figures(), simulated);
            if (isBreach(inModel, inSimulation)) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "%s is %.1f%% worse in the model and %.1f%% in simulation",
                        figure,
                        100 * inModel,
                        100 * inSimulation));
            }
        }
        return Optional.empty();
    }

    /** To the busiest link and another that is in use, to all buffers, and to the busiest memory. */
    private List<String> changes(Result before) {
        int width = Objects.requireNonNullElse(network.getWidth(), SOME_WIDTH);
        String deeper = "bufferDepth=" + 2 * network.getBufferDepth().size();
        var changes = new ArrayList<>(List.of(deeper));
        List<String> links = busiestFirst(before, ElementKind.LINK);
        if (!links.isEmpty()) {
            for (String name : List.of(links.get(0), new Dice(reference.seed()).oneOf(links))) {
                Integer own = ((Link) Networks.byName(network).get(name)).getWidth();
                changes.add("width=" + width + " " + name + ".width=" + 2 * Objects.requireNonNullElse(own, width));
                changes.add(name + "." + deeper);
            }
        }
        busiestFirst(before, ElementKind.MEMORY).stream()
                .limit(1)
                .flatMap(name -> faster((Memory) Networks.byName(network).get(name)))
                .forEach(changes::add);
        return changes.stream().distinct().toList();
    }

    private static Stream<String> faster(Memory memory) {
        String name = memory.getName();
        String shorter = name + ".slowdown=" + memory.getSlowdown() / 2 + " " + name + ".serviceTime="
                + memory.getServiceTime() / 2;
        return Stream.concat(
                Stream.of(shorter, name + ".banks=" + 2 * memory.getBanks()),
                Stream.ofNullable(memory.getPeakRate()).map(rate -> name + ".peakRate=" + 2 * rate));
    }

    private static List<String> busiestFirst(Result result, ElementKind kind) {
        return Simulations.elements(result, kind).stream()
                .filter(found -> utilization(found) > 0)
                .sorted(Comparator.comparingDouble(Improvements::utilization).reversed())
                .map(found -> found.element().name())
                .toList();
    }

    private static double utilization(ElementResult found) {
        return found.figures().get(Metrics.UTILIZATION).orElse(0);
    }
}
