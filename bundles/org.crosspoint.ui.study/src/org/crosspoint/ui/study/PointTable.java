package org.crosspoint.ui.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.study.format.PointColumns;
import org.crosspoint.study.result.Point;
import org.crosspoint.study.result.StudyResult;
import org.crosspoint.ui.controls.Look;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The points of a run, one to a row. Only the rows in view are ever filled. */
final class PointTable {

    private static final int PADDING = 18;
    private static final int SAMPLED_ROWS = 50;

    private final Table table;
    private List<Point> points = List.of();
    private List<PointColumns.Column> columns = List.of();

    PointTable(Composite parent, Consumer<Point> onChoice) {
        table = new Table(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(columns.stream()
                                .map(column -> column.text().apply(points.get(event.index)))
                                .toArray(String[]::new)));
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                onChoice.accept(points.get(table.getSelectionIndex()));
            }
        });
    }

    void show(StudyResult result, int chosen) {
        points = result.inOrder().toList();
        columns = PointColumns.of(result, result.mainQuantities());
        table.setItemCount(points.size());
        table.clearAll();
        while (table.getColumnCount() > columns.size()) {
            table.getColumn(columns.size()).dispose();
        }
        for (int index = 0; index < columns.size(); index++) {
            configure(
                    index < table.getColumnCount() ? table.getColumn(index) : new TableColumn(table, SWT.NONE),
                    columns.get(index));
        }
        table.setSelection(rowOf(chosen));
    }

    void select(int index) {
        table.setSelection(rowOf(index));
        table.showSelection();
    }

    /** A point's row as lines of text, with its warnings. The chart of a running study may be ahead of the rows. */
    String describe(Point point) {
        if (rowOf(point.index()) < 0) {
            return "";
        }
        Stream<String> cells = columns.stream()
                .filter(column -> !column.text().apply(point).isEmpty())
                .map(column -> (column.heading() + ": " + column.text().apply(point) + " " + column.unit()).strip());
        return Stream.concat(cells, point.warnings().stream()).collect(Collectors.joining("\n"));
    }

    private int rowOf(int index) {
        return IntStream.range(0, points.size())
                .filter(row -> points.get(row).index() == index)
                .findFirst()
                .orElse(-1);
    }

    private void configure(TableColumn widget, PointColumns.Column column) {
        Stream<String> texts = Stream.concat(
                Stream.of(column.heading()), points.stream().limit(SAMPLED_ROWS).map(column.text()));
        widget.setText(column.heading());
        widget.setToolTipText(column.unit());
        widget.setAlignment(column.isFigure() ? SWT.RIGHT : SWT.LEFT);
        widget.setWidth(PADDING + Look.widthOf(widget.getParent(), Look.bold(), texts));
    }
}
