package org.crosspoint.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.crosspoint.analysis.compare.Comparison;
import org.crosspoint.analysis.compare.Difference;
import org.crosspoint.analysis.compare.ElementComparison;

/** A comparison as tidy CSV: one figure a row, by the model and by simulation. */
public final class ComparisonCsv {
    private static final List<String> COLUMNS = List.of(
            "solver",
            "modelStatus",
            "simulationStatus",
            "kind",
            "name",
            "metric",
            "model",
            "simulation",
            "confidence",
            "error",
            "withinInterval",
            "unit");

    private ComparisonCsv() {}

    public static void write(Comparison comparison, Appendable out) throws IOException {
        var csv = new Csv(out);
        csv.header(COLUMNS, comparison.warnings(), comparison.model().units());
        List<Object> summary = owner(comparison, "summary", "");
        if (comparison.summary().isEmpty()) {
            // The statuses must show even where there is no figure.
            var row = new ArrayList<>(summary);
            row.addAll(Collections.nCopies(COLUMNS.size() - row.size(), ""));
            csv.row(row);
        }
        writeRows(summary, comparison.summary(), csv);
        for (ElementComparison found : comparison.elements()) {
            writeRows(
                    owner(
                            comparison,
                            found.element().kind().word(),
                            found.element().name()),
                    found.differences(),
                    csv);
        }
    }

    private static List<Object> owner(Comparison comparison, String kind, String name) {
        return List.of(
                comparison.model().solver(),
                comparison.model().status().word(),
                comparison.simulation().status().word(),
                kind,
                name);
    }

    private static void writeRows(List<Object> owner, List<Difference> differences, Csv csv) throws IOException {
        for (Difference difference : differences) {
            var row = new ArrayList<>(owner);
            row.addAll(List.of(
                    difference.metric().name(),
                    difference.model(),
                    difference.simulation(),
                    difference.halfWidth(),
                    difference.error(),
                    difference.isWithinInterval(),
                    difference.metric().unit().symbol()));
            csv.row(row);
        }
    }
}
