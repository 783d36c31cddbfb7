package org.crosspoint.report.route;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.report.FigureText;
import org.crosspoint.report.TextTable;
import org.crosspoint.report.route.PairRoutes.Crossing;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.paths.Paths.Path;

/** The paths and links of a pair as people read them, on a terminal or in a report. */
public final class RouteTables {
    private static final int MOST_LINKS = 64;

    /**
     * One table.
     *
     * @param alignment {@code r} for each column of figures, and {@code l} for the others
     * @param note what follows it; may be empty
     */
    public record Table(String title, List<String> headings, String alignment, List<List<String>> rows, String note) {}

    private RouteTables() {}

    /** @param allLinks whether to list every link, however many there are */
    public static List<Table> of(PairRoutes routes, boolean allLinks) {
        return routes.usesNetwork() ? List.of(paths(routes), links(routes, allLinks)) : List.of();
    }

    /** Writes everything but the warnings. */
    public static void write(PairRoutes routes, boolean allLinks, Appendable out) throws IOException {
        out.append(TextTable.oneLine(routes.headline())).append('\n');
        for (Table table : of(routes, allLinks)) {
            var text = new TextTable(table.alignment()).row(table.headings());
            table.rows().forEach(text::row);
            text.write(out.append('\n'), "");
            out.append(table.note().isEmpty() ? "" : TextTable.oneLine(table.note()) + "\n");
        }
    }

    private static Table paths(PairRoutes routes) {
        List<Path> listed = routes.paths().listed();
        List<List<String>> rows = IntStream.range(0, listed.size())
                .mapToObj(index -> List.of(
                        Integer.toString(index + 1),
                        percent(listed.get(index).share()),
                        Long.toString(PairRoutes.hopsOf(listed.get(index))),
                        course(routes, listed.get(index))))
                .toList();
        String note = routes.paths().isComplete()
                ? ""
                : "These carry "
                        + percent(listed.stream().mapToDouble(Path::share).sum())
                        + " of the messages; --paths lists more. The shares of the links count every path.";
        return new Table("Paths", List.of("path", "share", "hops", "through"), "rrrl", rows, note);
    }

    private static String course(PairRoutes routes, Path path) {
        var text = new StringBuilder(routes.source().name());
        for (Edge link : path.links()) {
            text.append(routes.isOnlyLink(link) ? " > " : " [" + link.ref().name() + "] > ")
                    .append(routes.nameOf(link.to(), true));
        }
        return text.toString();
    }

    private static Table links(PairRoutes routes, boolean all) {
        List<Crossing> crossings = routes.crossings();
        Set<Edge> shown = crossings.stream()
                .sorted(Comparator.comparingDouble(Crossing::share).reversed())
                .limit(
                        all
                                ? crossings.size()
                                : Math.max(
                                        MOST_LINKS,
                                        routes.paths().listed().get(0).links().size()))
                .map(Crossing::link)
                .collect(Collectors.toSet());
        List<Metric> metrics = PairRoutes.METRICS.stream()
                .filter(metric -> crossings.stream()
                        .anyMatch(crossing -> crossing.figures().get(metric).isPresent()))
                .toList();
        Map<Metric, ShownUnit> units = new Display(routes.units())
                .units(
                        PairRoutes.METRICS,
                        crossings.stream().map(Crossing::figures).toList());
        List<List<String>> rows = crossings.stream()
                .filter(crossing -> shown.contains(crossing.link()))
                .map(crossing -> Stream.concat(
                                Stream.of(crossing.link().ref().name(), percent(crossing.share())),
                                metrics.stream()
                                        .map(metric -> FigureText.withHalfWidth(
                                                units.get(metric).of(crossing.figures(), metric), metric)))
                        .toList())
                .toList();
        var notes = new ArrayList<String>();
        if (shown.size() < crossings.size()) {
            notes.add(String.format(
                    Locale.ROOT,
                    "These are the %d most used of %,d links; --all lists the rest.",
                    shown.size(),
                    crossings.size()));
        }
        routes.result()
                .filter(unused -> !metrics.isEmpty())
                .map(Result::solver)
                .ifPresent(solver -> notes.add(
                        "The figures are those of " + solver + " for all the traffic on each link; waits are in "
                                + units.get(Metrics.WAITING_TIME).symbol() + "."));
        List<String> headings = Stream.concat(
                        Stream.of("link", "share"), metrics.stream().map(Metric::name))
                .toList();
        return new Table("Links", headings, "l" + "r".repeat(headings.size() - 1), rows, String.join(" ", notes));
    }

    private static String percent(double share) {
        return Numbers.brief(100 * share) + "%";
    }
}
