package org.crosspoint.study.format;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.crosspoint.report.TextTable;
import org.crosspoint.report.verdict.VerdictFormats;
import org.crosspoint.study.result.Point;
import org.crosspoint.study.result.StudyResult;

/** A study as text. */
public final class StudyTable {
    /** Columns are aligned a page at a time, so that a long sweep is never held in memory. */
    private static final int PAGE = 1000;

    private StudyTable() {}

    /** Writes everything but the warnings, which a terminal gets on its other stream. */
    public static void write(StudyResult result, Appendable out) throws IOException {
        out.append(TextTable.oneLine(result.headline())).append('\n');
        for (String remark : result.remarks()) {
            out.append(TextTable.oneLine(remark)).append('\n');
        }
        List<PointColumns.Column> columns = PointColumns.of(result, result.mainQuantities());
        String alignment =
                columns.stream().map(column -> column.isFigure() ? "r" : "l").collect(Collectors.joining());
        for (Iterator<Point> points = result.answerInContext().iterator(); points.hasNext(); ) {
            var table = new TextTable(alignment)
                    .row(columns.stream().map(PointColumns.Column::heading).toList());
            if (columns.stream().anyMatch(column -> !column.unit().isEmpty())) {
                table.row(columns.stream().map(PointColumns.Column::unit).toList());
            }
            for (int row = 0; row < PAGE && points.hasNext(); row++) {
                Point point = points.next();
                table.row(columns.stream()
                        .map(column -> column.text().apply(point))
                        .toList());
            }
            table.write(out.append('\n'), "");
        }
        if (result.plan().judgesStreams()) {
            for (Point point : result.answer().toList()) {
                VerdictFormats.writeTable(
                        result.where(point),
                        point.verdicts(),
                        result.plan().units().at(point.position()),
                        out);
            }
        }
    }

    public static void writeWarnings(StudyResult result, Appendable out) throws IOException {
        for (String warning : result.warnings()) {
            out.append('\n').append(TextTable.oneLine("Warning: " + warning)).append('\n');
        }
    }
}
