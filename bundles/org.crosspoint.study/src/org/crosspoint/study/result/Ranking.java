package org.crosspoint.study.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.study.plan.FailureList;
import org.crosspoint.study.plan.Plan;
import org.crosspoint.study.plan.Position;

/** The points of a failure study by their damage. Each workload, case and solver has a ranking of its own. */
public final class Ranking {
    private static final List<Metric> OPEN_MEASURES = List.of(Metrics.HEADROOM, Metrics.LATENCY, Metrics.RESPONSE_TIME);
    private static final List<Metric> BESIDE_THE_MEASURE =
            List.of(Metrics.LATENCY, Metrics.RESPONSE_TIME, Metrics.HOPS);

    private final Plan plan;
    private final List<List<Damage>> groups = new ArrayList<>();
    private final Map<Integer, Damage> byIndex = new HashMap<>();
    private final Map<Integer, Integer> ranks = new HashMap<>();

    /** While a study runs, the failures of a group are left out until its intact network has been solved. */
    public Ranking(Plan plan, Stream<Point> points) {
        this.plan = plan;
        points
                .sorted(Comparator.comparingInt(Point::index))
                .collect(Collectors.groupingBy(Ranking::groupOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.get(0).position().isIntact())
                .forEach(this::add);
    }

    /** Each holds the intact network, and then its failures from the worst. */
    public List<List<Damage>> groups() {
        return groups;
    }

    public Stream<Damage> all() {
        return groups.stream().flatMap(List::stream);
    }

    public Damage of(Point point) {
        return byIndex.get(point.index());
    }

    /** 1 for the worst failure of its group, and 0 for the intact network. */
    public int rankOf(Point point) {
        return ranks.get(point.index());
    }

    public List<Quantity> measures() {
        return groups.stream().map(group -> group.get(0).measure()).distinct().toList();
    }

    /** The few quantities for people to read. */
    public List<Quantity> mainQuantities() {
        Stream<Quantity> usual = BESIDE_THE_MEASURE.stream()
                .map(metric -> new Quantity(null, metric))
                .filter(quantity -> plan.panels().isEmpty()
                        && all().anyMatch(
                                        damage -> damage.point().value(quantity).isPresent()));
        return Stream.of(measures().stream(), plan.quantities().stream(), usual)
                .flatMap(quantities -> quantities)
                .distinct()
                .toList();
    }

    /** What tells a group from the others, or the empty string if it is the only one. */
    public String label(List<Damage> group) {
        Point intact = group.get(0).point();
        var words = new ArrayList<>(groupOf(intact).values());
        if (plan.contenders().size() > 1) {
            words.add(intact.solver());
        }
        return String.join(", ", words);
    }

    /** Such as {@code 24 failures: 2 cut nodes off, 22 force another routing.} */
    String headline() {
        long count = failures().count();
        String kinds = Stream.of(
                        count(
                                damage -> damage.point().outcome() == Outcome.DISCONNECTED,
                                "cuts nodes off",
                                "cut nodes off"),
                        count(
                                damage -> damage.point().outcome() == Outcome.UNROUTABLE,
                                "leaves traffic without a route",
                                "leave traffic without a route"),
                        count(Damage::isRerouted, "forces another routing", "force another routing"),
                        count(damage -> damage.impact().canDeadlock(), "can deadlock", "can deadlock"),
                        count(
                                damage -> damage.point().outcome() == Outcome.SATURATED,
                                "leaves the network saturated",
                                "leave the network saturated"))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        return String.format(
                Locale.ROOT,
                "%,d %s%s.",
                count,
                count == 1 ? "failure" : "failures",
                kinds.isEmpty() ? "" : ": " + kinds);
    }

    /** How the failures are ranked, and which were not tried. */
    List<String> remarks() {
        var remarks = new ArrayList<String>();
        for (List<Damage> group : groups) {
            group.stream()
                    .filter(damage -> damage.change().isPresent())
                    .findFirst()
                    .ifPresent(worst -> remarks.add((label(group).isEmpty() ? "" : label(group) + ": ")
                            + "Ranked by " + worst.measure() + ", which is "
                            + text(worst.intact(), worst.measure())
                            + " as it is. The worst failure with a figure is " + worst.failed() + ", at "
                            + text(worst.point(), worst.measure()) + " (" + worst.changeText() + ")."));
        }
        if (failures()
                .anyMatch(damage -> damage.point().halfWidth(damage.measure()).isPresent())) {
            remarks.add("Simulated figures whose intervals overlap may rank in either order.");
        }
        if (failures().anyMatch(Damage::hasOtherSolver)) {
            remarks.add(
                    "Some failures needed another solver, whose difference is part of the change. Name a solver to use one throughout.");
        }
        int leftOut = plan.failures().map(FailureList::leftOut).orElse(0);
        if (leftOut > 0) {
            remarks.add("Not tried: " + leftOut
                    + " more that would fail a node's only link. Fail node-links to list them.");
        }
        return remarks;
    }

    private String text(Point point, Quantity quantity) {
        var display = new Display(plan.units().at(point.position()));
        ShownUnit unit = display.unit(quantity.metric(), point.value(quantity).orElse(0));
        return (point.text(quantity, unit.factor()) + " " + (display.isPlain() ? "" : unit.label())).strip();
    }

    private Stream<Damage> failures() {
        return all().filter(damage -> !damage.isIntact());
    }

    private String count(Predicate<Damage> kind, String one, String several) {
        long count = failures().filter(kind).count();
        return count == 0 ? "" : String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : several);
    }

    private void add(List<Point> points) {
        Point intact = points.get(0);
        Quantity measure = measureOf(points);
        List<Damage> group = points.stream()
                .map(point -> new Damage(point, intact, measure))
                .sorted(Comparator.comparing((Damage damage) -> !damage.isIntact())
                        .thenComparing(Damage.WORST_FIRST))
                .toList();
        groups.add(group);
        for (int rank = 0; rank < group.size(); rank++) {
            byIndex.put(group.get(rank).point().index(), group.get(rank));
            ranks.put(group.get(rank).point().index(), rank);
        }
    }

    /** The study's first metric. Without one, for open sources the first that every solved point has. */
    private Quantity measureOf(List<Point> points) {
        if (!plan.panels().isEmpty()) {
            return plan.panels().get(0).get(0);
        }
        List<Point> solved = points.stream()
                .filter(point -> point.outcome() == Outcome.SOLVED)
                .toList();
        return OPEN_MEASURES.stream()
                .map(metric -> new Quantity(null, metric))
                .filter(quantity -> Damage.impactOf(points.get(0)).open()
                        && points.stream()
                                .anyMatch(point -> point.value(quantity).isPresent())
                        && solved.stream()
                                .allMatch(point -> point.value(quantity).isPresent()))
                .findFirst()
                .orElse(new Quantity(null, Metrics.THROUGHPUT));
    }

    private static Position groupOf(Point point) {
        List<String> values = point.position().values();
        return new Position(
                values.subList(0, values.size() - 1), point.position().contender());
    }
}
