package org.crosspoint.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.crosspoint.analysis.compare.Comparison;
import org.crosspoint.analysis.compare.Difference;
import org.crosspoint.analysis.compare.ElementComparison;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.display.ShownUnit;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.graph.ElementRef;

/** A comparison as text: by default one screen, with the summary and the worst element for each metric. */
public final class ComparisonTable {
    private static final List<String> FIGURES = List.of("model", "simulation", "95%", "error", "");
    private static final String BEYOND = "*";

    private final Comparison comparison;
    private final Appendable out;

    /** A figure of one element. */
    private record Entry(ElementRef element, Difference difference) {
        double errorSize() {
            return Math.abs(difference.error().orElse(0));
        }
    }

    private ComparisonTable(Comparison comparison, Appendable out) {
        this.comparison = comparison;
        this.out = out;
    }

    /** Writes everything but the warnings, which a terminal gets on its other stream. */
    public static void write(Comparison comparison, boolean everyElement, Appendable out) throws IOException {
        for (Result result : List.of(comparison.model(), comparison.simulation())) {
            out.append(ResultTable.headline(result)).append('\n');
            ResultTable.writeBottleneck(ResultTable.INDENT, result, out);
        }
        ResultTable.writeClock(comparison.model(), out);
        if (!comparison.summary().isEmpty()) {
            var table = new ComparisonTable(comparison, out);
            table.writeSummary();
            table.writeElements(everyElement);
            out.append("\nThe error is (model - simulation) / simulation; " + BEYOND
                    + " marks a model outside the simulation's 95% interval.\n");
        }
        ResultTable.writeList("Not modelled", comparison.notModelled(), out);
    }

    public static void writeWarnings(Comparison comparison, Appendable out) throws IOException {
        ResultTable.writeList("Warnings", comparison.warnings(), out);
    }

    private void writeSummary() throws IOException {
        var table = new TextTable("lrrlrl").row(join(List.of("Summary"), FIGURES));
        for (Difference difference : comparison.summary()) {
            List<String> name = List.of(ResultTable.INDENT + difference.metric().name());
            ShownUnit unit = unitOf(Stream.of(difference), difference.metric());
            List<String> cells = cells(difference, comparison.simulation().summary(), unit);
            table.row(join(join(name, cells), List.of(unit.label())));
        }
        out.append('\n');
        table.write(out, "");
    }

    private void writeElements(boolean every) throws IOException {
        Map<String, List<Entry>> byMetric = entriesByKindAndMetric();
        if (byMetric.isEmpty()) {
            return;
        }
        var table = new TextTable("lrlrrlrl")
                .row(join(List.of("Elements", every ? "" : "mean error", every ? "" : "worst"), FIGURES));
        byMetric.forEach((label, entries) -> {
            double mean =
                    entries.stream().mapToDouble(Entry::errorSize).average().orElse(0);
            String typical = every ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * mean);
            Metric metric = entries.get(0).difference().metric();
            ShownUnit unit = unitOf(entries.stream().map(Entry::difference), metric);
            String name = ResultTable.INDENT + label + ResultTable.inBrackets(unit, metric);
            Stream<Entry> shown = every
                    ? entries.stream()
                    : entries.stream().max(Comparator.comparingDouble(Entry::errorSize)).stream();
            shown.forEach(entry -> table.row(join(
                    List.of(name, typical, entry.element().name()),
                    cells(entry.difference(), simulated(entry.element()), unit))));
        });
        out.append('\n');
        table.write(out, "");
    }

    /** Ports are left out, because each repeats its link. */
    private Map<String, List<Entry>> entriesByKindAndMetric() {
        var byMetric = new LinkedHashMap<String, List<Entry>>();
        for (ElementComparison found : comparison.elements()) {
            ElementRef element = found.element();
            for (Difference difference :
                    element.kind() == ElementKind.PORT ? List.<Difference>of() : found.differences()) {
                byMetric.computeIfAbsent(
                                element.kind().word() + " "
                                        + difference.metric().name(),
                                label -> new ArrayList<>())
                        .add(new Entry(element, difference));
            }
        }
        return byMetric;
    }

    private Figures simulated(ElementRef element) {
        return comparison.simulation().elementWithId(element.id()).orElseThrow().figures();
    }

    private ShownUnit unitOf(Stream<Difference> differences, Metric metric) {
        return Display.of(comparison.model()).unit(metric, differences.mapToDouble(Difference::simulation));
    }

    private static List<String> cells(Difference difference, Figures simulated, ShownUnit unit) {
        return List.of(
                Numbers.brief(unit.of(difference.model())),
                Numbers.brief(unit.of(difference.simulation())),
                FigureText.halfWidth(unit.of(simulated, difference.metric()), difference.metric()),
                difference.error().isPresent()
                        ? String.format(
                                Locale.ROOT, "%+.1f%%", 100 * difference.error().getAsDouble())
                        : "",
                difference.isWithinInterval() ? "" : BEYOND);
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
