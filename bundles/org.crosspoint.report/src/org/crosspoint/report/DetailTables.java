package org.crosspoint.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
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
    private record Row(List<String> labels, Figures figures) {}

    private DetailTables() {}

    static void writeElements(Result result, Appendable out) throws IOException {
        for (ElementKind kind : ElementKind.values()) {
            List<Row> rows = ofKind(result, kind).stream()
                    .map(found -> new Row(List.of(found.element().name()), found.figures()))
                    .toList();
            write(List.of(kind.word()), rows, out);
        }
        var channels = new ArrayList<Row>();
        for (ElementResult link : ofKind(result, ElementKind.LINK)) {
            link.channels()
                    .forEach((name, figures) ->
                            channels.add(new Row(List.of(link.element().name(), name), figures)));
        }
        write(List.of("link", "channel"), channels, out);
    }

    static void writeFlows(Result result, Appendable out) throws IOException {
        List<Row> rows = result.flows()
                .map(flow ->
                        new Row(List.of(flow.source().name(), flow.destination().name()), flow.figures()))
                .toList();
        write(List.of("source", "destination"), rows, out);
    }

    static void writeDistributions(Result result, Appendable out) throws IOException {
        for (Distribution distribution : result.distributions()) {
            String metric = distribution.metric().name();
            String place =
                    distribution.element().map(element -> " at " + element).orElse("");
            out.append('\n')
                    .append(TextTable.oneLine("Distribution of " + metric + place))
                    .append('\n');
            var table = new TextTable("r").row(metric, ResultJson.heightName(distribution), "cumulative");
            for (Distribution.Point point : distribution.points().get()) {
                table.row(
                        Numbers.brief(point.value()), Numbers.brief(point.height()), Numbers.brief(point.cumulative()));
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

    private static void write(List<String> headings, List<Row> rows, Appendable out) throws IOException {
        if (rows.isEmpty()) {
            return;
        }
        List<Metric> metrics = metricsOf(rows.stream().map(Row::figures));
        var table = new TextTable("l".repeat(headings.size()) + "r");
        table.row(cells(headings, metrics, Metric::name));
        table.row(cells(
                Collections.nCopies(headings.size(), ""),
                metrics,
                metric -> metric.unit().symbol()));
        for (Row row : rows) {
            table.row(cells(row.labels(), metrics, metric -> FigureText.withHalfWidth(row.figures(), metric)));
        }
        out.append('\n');
        table.write(out, "");
    }

    private static List<String> cells(List<String> labels, List<Metric> metrics, Function<Metric, String> text) {
        return Stream.concat(labels.stream(), metrics.stream().map(text)).toList();
    }
}
