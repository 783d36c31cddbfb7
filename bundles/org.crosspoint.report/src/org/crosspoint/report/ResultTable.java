package org.crosspoint.report;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.crosspoint.analysis.display.BottleneckText;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Unit;
import org.crosspoint.report.verdict.VerdictFormats;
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
        writeClock(result, out);
        writeBottleneck("", result, out);
        writeSummary(result, out);
        if (details.contains(Detail.ELEMENTS)) {
            DetailTables.writeElements(result, out);
        } else {
            DetailTables.writeTraffic(result, out);
            writeRanges(result, out);
        }
        VerdictFormats.writeTable("", result.verdicts(), result.units(), out);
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

    static void writeClock(Result result, Appendable out) throws IOException {
        String clockAndWidth = Display.of(result).clockAndWidth();
        out.append(clockAndWidth.isEmpty() ? "" : "Network: " + clockAndWidth + "\n");
    }

    static void writeBottleneck(String indent, Result result, Appendable out) throws IOException {
        for (Bottleneck found : result.bottleneck().stream().toList()) {
            out.append(indent).append(TextTable.oneLine("Bottleneck: " + found)).append('\n');
            for (String line : new BottleneckText(found).details()) {
                out.append(indent)
                        .append(INDENT)
                        .append(TextTable.oneLine(line))
                        .append('\n');
            }
        }
    }

    private static void writeSummary(Result result, Appendable out) throws IOException {
        Figures summary = result.summary();
        if (summary.values().isEmpty()) {
            return;
        }
        out.append(summary.confidence().isEmpty() ? "\nSummary\n" : "\nSummary, with 95% confidence\n");
        var table = new TextTable("lrl");
        for (Metric metric : summary.values().keySet()) {
            ShownUnit unit = Display.of(result).unit(metric, summary.value(metric));
            Figures shown = unit.of(summary, metric);
            table.row(
                    metric.name(), FigureText.value(shown, metric), FigureText.halfWidth(shown, metric), unit.label());
        }
        if (result.isUnlimited(Metrics.HEADROOM)) {
            table.row(Metrics.HEADROOM.name(), "unlimited", "", "");
        }
        table.write(out, INDENT);
    }

    /** Ports are left out, because each repeats its link, and so are streams and classes, which have their tables. */
    private static void writeRanges(Result result, Appendable out) throws IOException {
        if (result.elements().isEmpty()) {
            return;
        }
        Display display = Display.of(result);
        // The latencies of streams say more than those of their nodes, which would fill the screen.
        boolean hasStreams = !DetailTables.ofKind(result, ElementKind.STREAM).isEmpty();
        var table = new TextTable("lrlrl").row("Elements", "lowest", "", "highest");
        for (ElementKind kind :
                EnumSet.complementOf(EnumSet.of(ElementKind.PORT, ElementKind.STREAM, ElementKind.CLASS))) {
            List<ElementResult> elements = DetailTables.ofKind(result, kind);
            for (Metric metric : DetailTables.metricsOf(elements.stream().map(ElementResult::figures))) {
                if (hasStreams && metric.name().startsWith(Metrics.LATENCY.name())) {
                    continue;
                }
                ElementResult lowest = extreme(elements, metric, -1);
                ElementResult highest = extreme(elements, metric, 1);
                ShownUnit unit = display.unit(metric, highest.figures().value(metric));
                String low = FigureText.value(unit.of(lowest.figures(), metric), metric);
                String high = FigureText.value(unit.of(highest.figures(), metric), metric);
                boolean differ = !low.equals(high);
                table.row(
                        INDENT + kind.word() + " " + metric.name() + inBrackets(unit, metric),
                        low,
                        differ ? lowest.element().name() : "",
                        high,
                        differ ? highest.element().name() : "");
            }
        }
        out.append('\n');
        table.write(out, "");
    }

    /** A row of figures in cycles needs no unit, but one in ns or GB/s does. */
    static String inBrackets(ShownUnit unit, Metric metric) {
        return unit.symbol().equals(metric.unit().symbol()) && metric.unit() != Unit.BYTES_PER_SECOND
                ? ""
                : " (" + unit.symbol() + ")";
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
