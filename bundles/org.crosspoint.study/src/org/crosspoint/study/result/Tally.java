package org.crosspoint.study.result;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.study.plan.Plan;

/** What one pass over the points of a study finds. Its size does not grow with their number. */
public final class Tally {
    private static final int MOST_NOTES = 20;
    private static final int MOST_SHOWN_METRICS = 6;
    private static final int MOST_SHOWN_STREAMS = 8;
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d.,]*");

    /** A warning as it was first given, and the number of points that have one like it. */
    private record Note(String text, String place, int count) {}

    private final Plan plan;
    private final int[] outcomes = new int[Outcome.values().length];
    private final Set<String> figures = new LinkedHashSet<>();
    private final Set<String> simulated = new HashSet<>();
    private final Map<String, Note> notes = new LinkedHashMap<>();
    private final Map<String, Double> largest = new HashMap<>();
    private final Map<String, Metric> metrics = new HashMap<>();
    private boolean moreNotes;
    private int unmet;

    public Tally(Plan plan, Stream<Point> points) {
        this.plan = plan;
        points.forEachOrdered(this::add);
    }

    public int count() {
        return IntStream.of(outcomes).sum();
    }

    public int count(Outcome outcome) {
        return outcomes[outcome.ordinal()];
    }

    /** The points that are solved or saturated. */
    public int answered() {
        return count(Outcome.SOLVED) + count(Outcome.SATURATED);
    }

    /** The points at which some condition does not hold. */
    public int unmet() {
        return unmet;
    }

    /** Every quantity that some point has, after those that the study names. The cost, which all have, is last. */
    public List<Quantity> quantities() {
        Solvers solvers = plan.analysis().solvers();
        return Stream.concat(
                        plan.quantities().stream(),
                        figures.stream()
                                .map(name -> Quantity.parse(name, solvers))
                                .sorted(Comparator.comparing(
                                        quantity -> quantity.metric().equals(Metrics.COST))))
                .distinct()
                .toList();
    }

    /** The few quantities for people to read: those that the study asks for, or else the first. */
    public List<Quantity> mainQuantities() {
        if (!plan.panels().isEmpty()) {
            return plan.quantities();
        }
        List<Quantity> all = quantities();
        // The headroom comes last, but it is what a sweep of the load factor is about.
        boolean scalesLoad = plan.axes().stream().anyMatch(axis -> axis.name().equals("loadFactor"));
        return Stream.concat(
                        Stream.of(plan.quantities(), ofTraffic(Metrics.RESPONSE_TIME), all)
                                .flatMap(List::stream)
                                .distinct()
                                .limit(Math.max(
                                        MOST_SHOWN_METRICS,
                                        plan.quantities().size()
                                                + ofTraffic(Metrics.RESPONSE_TIME)
                                                        .size())),
                        all.stream()
                                .filter(quantity ->
                                        scalesLoad && quantity.metric().equals(Metrics.HEADROOM)))
                .distinct()
                .toList();
    }

    /** One metric of the first few streams and classes, which the points have without being asked. */
    public List<Quantity> ofTraffic(Metric metric) {
        return quantities().stream()
                .filter(quantity -> quantity.element() != null
                        && quantity.metric().equals(metric)
                        && !plan.quantities().contains(quantity))
                .limit(MOST_SHOWN_STREAMS)
                .toList();
    }

    /** The unit that suits a quantity at all the points. Its factor applies after that of {@link Plan#units}. */
    public ShownUnit unit(Quantity quantity) {
        return plan.units().display().unit(quantity.metric(), largest.getOrDefault(quantity.toString(), 0.0));
    }

    public boolean hasConfidence(Quantity quantity) {
        return simulated.contains(quantity.toString());
    }

    /** The warnings and omissions. Those that differ only in their numbers are given once. */
    public List<String> warnings() {
        Stream<String> listed = notes.values().stream().map(this::describe);
        return Stream.concat(
                        listed,
                        Stream.of("There are more warnings; CSV and JSON give them all.")
                                .filter(text -> moreNotes))
                .toList();
    }

    /** Such as {@code 12 points: 10 solved, 2 saturated}. */
    @Override
    public String toString() {
        return Stream.of(Outcome.values())
                .filter(outcome -> count(outcome) > 0)
                .map(outcome -> count(outcome) + " " + outcome.word().replace('-', ' '))
                .collect(Collectors.joining(", ", count() + (count() == 1 ? " point: " : " points: "), ""));
    }

    private void add(Point point) {
        outcomes[point.outcome().ordinal()]++;
        unmet += point.holds() ? 0 : 1;
        figures.addAll(point.values().keySet());
        simulated.addAll(point.confidence().keySet());
        if (plan.units().areUsed()) {
            point.values().forEach((name, value) -> {
                Metric metric = metrics.computeIfAbsent(
                        name,
                        key -> Quantity.parse(key, plan.analysis().solvers()).metric());
                largest.merge(name, Math.abs(value) * plan.units().factor(metric, point.position()), Math::max);
            });
        }
        point.warnings().forEach(warning -> note(warning, point));
        point.notModelled().forEach(omission -> note("Not modelled: " + omission, point));
    }

    private void note(String text, Point point) {
        String likeness = NUMBER.matcher(text).replaceAll("0");
        Note earlier = notes.get(likeness);
        if (earlier != null) {
            notes.put(likeness, new Note(earlier.text(), earlier.place(), earlier.count() + 1));
        } else if (notes.size() < MOST_NOTES) {
            notes.put(likeness, new Note(text, plan.describe(point.position()), 1));
        } else {
            moreNotes = true;
        }
    }

    private String describe(Note note) {
        if (note.place().isEmpty()) {
            return note.text();
        }
        String others = note.count() == 1 ? "" : ", and likewise at " + (note.count() - 1) + " more";
        return "At " + note.place() + others + ": " + note.text();
    }
}
