package org.crosspoint.report.route;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.crosspoint.report.Csv;
import org.crosspoint.report.route.PairRoutes.Crossing;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.paths.Paths.Path;

/** One row for each step of each listed path, and then one for each link that only other paths take. */
public final class RouteCsv {
    private RouteCsv() {}

    public static void write(PairRoutes routes, Writer out) throws IOException {
        var csv = new Csv(out);
        var headings = new ArrayList<>(List.of("path", "pathShare", "step", "link", "from", "to", "share"));
        PairRoutes.METRICS.forEach(metric -> headings.add(metric.name()));
        csv.header(headings, List.of(), routes.units());
        var written = new HashSet<Edge>();
        int number = 0;
        for (Path path : routes.paths().listed()) {
            number++;
            for (int step = 0; step < path.links().size(); step++) {
                csv.row(row(
                        List.of(number, path.share(), step + 1),
                        routes,
                        routes.crossing(path.links().get(step))));
            }
            written.addAll(path.links());
        }
        for (Crossing crossing : routes.crossings()) {
            if (!written.contains(crossing.link())) {
                csv.row(row(List.of("", "", ""), routes, crossing));
            }
        }
    }

    private static List<Object> row(List<Object> place, PairRoutes routes, Crossing crossing) {
        Edge link = crossing.link();
        var row = new ArrayList<>(place);
        row.addAll(List.of(
                link.ref().name(),
                routes.nameOf(link.from(), false),
                routes.nameOf(link.to(), true),
                crossing.share()));
        PairRoutes.METRICS.forEach(metric -> row.add(crossing.figures().get(metric)));
        return row;
    }
}
