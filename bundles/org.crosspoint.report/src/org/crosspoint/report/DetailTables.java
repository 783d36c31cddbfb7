package org.crosspoint.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.display.TrafficFigures;
import org.crosspoint.analysis.result.Distribution;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.graph.ElementKind;

/** The long tables of a result: one row for each element, virtual channel, flow or point. */
final class DetailTables {
    /** Figures after the cells that say whose they are. */
    private record Row(List<String> labels, Figures figures, Function<Metric, String> absence) {
        Row(List<String> labels, Figures figures) {
            this(labels, figures, metric -> "");
        }

        static Row of(Result result, ElementResult found) {
            return new Row(
                    List.of(found.element().name()),
                    found.figures(),
                    metric -> TrafficFigures.absence(result, found, metric));
        }

        String text(Metric metric, ShownUnit unit) {
            return figures.get(metric).isEmpty()
                    ? absence.apply(metric)
                    : FigureText.withHalfWidth(unit.of(figures, metric), metric);
        }
    }

    private DetailTables() {}

    /** The main figures of each stream and class. */
    static void writeTraffic(Result result, Appendable out) throws IOException {
        for (ElementKind kind : TrafficFigures.KINDS) {
            List<Metric> metrics = TrafficFigures.main(ofKind(result, kind));
            write(List.of(kind.word()), rowsOf(result, kind), metrics, Display.of(result), out);
        }
    }

    static void writeElements(Result result, Appendable out) throws IOException {
        for (ElementKind kind : Stream.concat(TrafficFigures.KINDS.stream(), Stream.of(ElementKind.values()))
                .distinct()
                .toList()) {
            write(List.of(kind.word()), rowsOf(result, kind), result, out);
        }
        var channels = new ArrayList<Row>();
        for (ElementResult link : ofKind(result, ElementKind.LINK)) {
            link.channels()
                    .forEach((name, figures) ->
                            channels.add(new Row(List.of(link.element().name(), name), figures)));
        }
        write(List.of("link", "channel"), channels, result, out);
    }

    static void writeFlows(Result result, Appendable out) throws IOException {
        List<Row> rows = result.flows()
                .map(flow ->
                        new Row(List.of(flow.source().name(), flow.destination().name()), flow.figures()))
                .toList();
        write(List.of("source", "destination"), rows, result, out);
    }

    static void writeDistributions(Result result, Appendable out) throws IOException {
        for (Distribution distribution : result.distributions()) {
            String metric = distribution.metric().name();
            String place =
                    distribution.element().map(element -> " at " + element).orElse("");
            out.append('\n')
                    .append(TextTable.oneLine("Distribution of " + metric + place))
                    .append('\n');
            List<Distribution.Point> points = distribution.points().get();
            Display display = Display.of(result);
            ShownUnit unit =
                    display.unit(distribution.metric(), points.stream().mapToDouble(Distribution.Point::value));
            double perUnit = distribution.form() == Distribution.Form.MASS ? 1 : unit.factor();
            var table = new TextTable("r")
                    .row(
                            metric + ResultTable.inBrackets(unit, distribution.metric()),
                            ResultJson.heightName(distribution),
                            "cumulative");
            for (Distribution.Point point : points) {
                table.row(
                        Numbers.brief(unit.of(point.value())),
                        Numbers.brief(point.height() / perUnit),
                        Numbers.brief(point.cumulative()));
            }
            table.write(out, ResultTable.INDENT);
        }
    }

    static List<ElementResult> ofKind(Result result, ElementKind kind) {
        return result.elements().stream()
                .filter(found -> found.element().kind() == kind)
                .toList();
    }

    static List<Metric> metricsOf(Stream<Figures> figures) {
        return figures.flatMap(some -> some.values().keySet().stream())
                .distinct()
                .toList();
    }

    private static List<Row> rowsOf(Result result, ElementKind kind) {
        return ofKind(result, kind).stream().map(found -> Row.of(result, found)).toList();
    }

    private static void write(List<String> headings, List<Row> rows, Result result, Appendable out) throws IOException {
        write(headings, rows, metricsOf(rows.stream().map(Row::figures)), Display.of(result), out);
    }

    private static void write(
            List<String> headings, List<Row> rows, List<Metric> metrics, Display display, Appendable out)
            throws IOException {
        if (rows.isEmpty()) {
            return;
        }
        Map<Metric, ShownUnit> units =
                display.units(metrics, rows.stream().map(Row::figures).toList());
        var table = new TextTable("l".repeat(headings.size()) + "r");
        table.row(cells(headings, metrics, Metric::name));
        table.row(cells(
                Collections.nCopies(headings.size(), ""),
                metrics,
                metric -> units.get(metric).symbol()));
        for (Row row : rows) {
            table.row(cells(row.labels(), metrics, metric -> row.text(metric, units.get(metric))));
        }
        out.append('\n');
        table.write(out, "");
    }

    private static List<String> cells(List<String> labels, List<Metric> metrics, Function<Metric, String> text) {
        return Stream.concat(labels.stream(), metrics.stream().map(text)).toList();
    }
}
