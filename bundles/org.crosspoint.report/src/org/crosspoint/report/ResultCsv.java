package org.crosspoint.report;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.crosspoint.analysis.result.Distribution;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.FlowResult;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Unit;
import org.crosspoint.analysis.result.Verdict;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.load.Requirement;

/** A result as tidy CSV: one figure a row, with the same columns whatever the solver. */
public final class ResultCsv {
    private static final List<String> COLUMNS =
            List.of("solver", "status", "kind", "name", "part", "metric", "at", "value", "confidence", "unit");
    private static final String SUMMARY = "summary";

    private final Result result;
    private final Csv csv;

    /**
     * What a figure belongs to.
     *
     * @param part a virtual channel, the destination of a flow, or what a point of a distribution gives
     */
    private record Owner(String kind, String name, String part) {}

    private ResultCsv(Result result, Appendable out) {
        this.result = result;
        csv = new Csv(out);
    }

    public static void write(Result result, Set<Detail> details, Appendable out) throws IOException {
        var writer = new ResultCsv(result, out);
        writer.writeSummary();
        writer.writeElements();
        for (Verdict verdict : result.verdicts()) {
            writer.writeVerdict(verdict);
        }
        if (details.contains(Detail.FLOWS)) {
            for (FlowResult flow : (Iterable<FlowResult>) result.flows()::iterator) {
                writer.writeFigures(
                        new Owner(
                                "flow", flow.source().name(), flow.destination().name()),
                        flow.figures());
            }
        }
        if (details.contains(Detail.DISTRIBUTIONS)) {
            for (Distribution distribution : result.distributions()) {
                writer.writeDistribution(distribution);
            }
        }
    }

    private void writeSummary() throws IOException {
        csv.header(COLUMNS, result.warnings(), result.units());
        var summary = new Owner(SUMMARY, "", "");
        if (result.summary().values().isEmpty()) {
            // The status must show even where there is no figure.
            writeRow(summary, "", "", "", "", "");
        }
        writeFigures(summary, result.summary());
    }

    private void writeElements() throws IOException {
        for (ElementResult found : result.elements()) {
            ElementRef element = found.element();
            writeFigures(new Owner(element.kind().word(), element.name(), ""), found.figures());
            for (Map.Entry<String, Figures> channel : found.channels().entrySet()) {
                writeFigures(new Owner("channel", element.name(), channel.getKey()), channel.getValue());
            }
        }
    }

    private void writeFigures(Owner owner, Figures figures) throws IOException {
        for (Metric metric : figures.values().keySet()) {
            Object halfWidth = Objects.requireNonNullElse(figures.confidence().get(metric), "");
            writeRow(
                    owner,
                    metric.name(),
                    "",
                    figures.value(metric),
                    halfWidth,
                    metric.unit().symbol());
        }
    }

    private void writeVerdict(Verdict verdict) throws IOException {
        Requirement requirement = verdict.requirement();
        var owner = new Owner(
                "requirement", requirement.stream().name(), requirement.kind().word());
        String unit = verdict.metric().unit().symbol();
        writeRow(owner, "holds", "", verdict.holds() ? 1 : 0, "", "");
        writeRow(owner, "uncertain", "", verdict.isUncertain() ? 1 : 0, "", "");
        if (requirement.kind() != Requirement.Kind.STEADY) {
            writeRow(owner, "limit", "", requirement.limit(), "", unit);
        }
        Double value = verdict.value();
        if (value != null) {
            writeRow(owner, "value", "", value, verdict.halfWidth(), unit);
            writeRow(
                    owner,
                    "margin",
                    "",
                    verdict.margin(),
                    verdict.halfWidth() / requirement.limit(),
                    Unit.SHARE.symbol());
        }
    }

    private void writeDistribution(Distribution distribution) throws IOException {
        String name = distribution.element().map(ElementRef::name).orElse("");
        var height = new Owner("distribution", name, ResultJson.heightName(distribution));
        var cumulative = new Owner("distribution", name, "cumulative");
        Metric metric = distribution.metric();
        for (Distribution.Point point : distribution.points().get()) {
            writeRow(
                    height,
                    metric.name(),
                    point.value(),
                    point.height(),
                    "",
                    metric.unit().symbol());
            writeRow(
                    cumulative,
                    metric.name(),
                    point.value(),
                    point.cumulative(),
                    "",
                    metric.unit().symbol());
        }
    }

    private void writeRow(Owner owner, String metric, Object at, Object value, Object halfWidth, String unit)
            throws IOException {
        csv.row(List.of(
                result.solver(),
                result.status().word(),
                owner.kind(),
                owner.name(),
                owner.part(),
                metric,
                at,
                value,
                halfWidth,
                unit));
    }
}
