package org.crosspoint.report;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.topology.graph.ElementKind;

/** A result as text: by default one screen, with the summary, the bottleneck and the range of each metric. */
public final class ResultTable {
    static final String INDENT = "  ";

    /** Values this close count as equal, so that rounding does not choose among symmetric elements. */
    private static final double TIE = 1e-7;

    private ResultTable() {}

    /** Writes everything but the warnings, which a terminal gets on its other stream. */
    public static void write(Result result, Set<Detail> details, Appendable out) throws IOException {
        out.append(headline(result)).append('\n');
        if (result.bottleneck().isPresent()) {
            out.append(TextTable.oneLine("Bottleneck: " + result.bottleneck().get()))
                    .append('\n');
        }
        writeSummary(result, out);
        if (details.contains(Detail.ELEMENTS)) {
            DetailTables.writeElements(result, out);
        } else {
            writeRanges(result, out);
        }
        if (details.contains(Detail.FLOWS)) {
            DetailTables.writeFlows(result, out);
        }
        if (details.contains(Detail.DISTRIBUTIONS)) {
            DetailTables.writeDistributions(result, out);
        }
        writeList("Not modelled", result.notModelled(), out);
    }

    public static void writeWarnings(Result result, Appendable out) throws IOException {
        writeList("Warnings", result.warnings(), out);
    }

    static String headline(Result result) {
        String outcome = switch (result.status()) {
            case SOLVED -> "solved";
            case SATURATED -> "saturated (there is no steady state)";
            case NOT_CONVERGED -> "did not converge (there are no figures)";
            case DEADLOCKED -> "deadlocked (there are no figures)";
        };
        String cycles = result.cycles().isPresent()
                ? String.format(Locale.ROOT, ", %,d cycles", result.cycles().getAsLong())
                : "";
        return String.format(Locale.ROOT, "%s: %s in %.3f s%s", result.solver(), outcome, result.seconds(), cycles);
    }

    private static void writeSummary(Result result, Appendable out) throws IOException {
        Figures summary = result.summary();
        if (summary.values().isEmpty()) {
            return;
        }
        out.append(summary.confidence().isEmpty() ? "\nSummary\n" : "\nSummary, with 95% confidence\n");
        var table = new TextTable("lrl");
        for (Metric metric : summary.values().keySet()) {
            table.row(
                    metric.name(),
                    FigureText.value(summary, metric),
                    FigureText.halfWidth(summary, metric),
                    FigureText.unit(metric));
        }
        if (result.isUnlimited(Metrics.HEADROOM)) {
            table.row(Metrics.HEADROOM.name(), "unlimited", "", "");
        }
        table.write(out, INDENT);
    }

    /** Ports are left out, because each repeats its link. */
    private static void writeRanges(Result result, Appendable out) throws IOException {
        if (result.elements().isEmpty()) {
            return;
        }
        var table = new TextTable("lrlrl").row("Elements", "lowest", "", "highest");
        for (ElementKind kind : EnumSet.complementOf(EnumSet.of(ElementKind.PORT))) {
            List<ElementResult> elements = DetailTables.ofKind(result, kind);
            for (Metric metric : DetailTables.metricsOf(elements.stream().map(ElementResult::figures))) {
                ElementResult lowest = extreme(elements, metric, -1);
                ElementResult highest = extreme(elements, metric, 1);
                String low = FigureText.value(lowest.figures(), metric);
                String high = FigureText.value(highest.figures(), metric);
                boolean differ = !low.equals(high);
                table.row(
                        INDENT + kind.word() + " " + metric.name(),
                        low,
                        differ ? lowest.element().name() : "",
                        high,
                        differ ? highest.element().name() : "");
            }
        }
        out.append('\n');
        table.write(out, "");
    }

    /** The first element with the greatest value, or the least if the sign is negative. */
    private static ElementResult extreme(List<ElementResult> elements, Metric metric, int sign) {
        return elements.stream()
                .filter(element -> element.figures().get(metric).isPresent())
                .reduce((best, next) -> {
                    double record = best.figures().value(metric);
                    return sign * (next.figures().value(metric) - record) > TIE * Math.abs(record) ? next : best;
                })
                .orElseThrow();
    }

    static void writeList(String title, List<?> items, Appendable out) throws IOException {
        if (!items.isEmpty()) {
            out.append('\n').append(title).append('\n');
            for (Object item : items) {
                out.append(INDENT).append(TextTable.oneLine(item.toString())).append('\n');
            }
        }
    }
}
