package org.crosspoint.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.ui.controls.Look;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A sortable table of rows. Only the rows in sight are formatted, so its size costs little. */
final class FigureTable {
    private static final int PADDING = 20;
    private static final int WIDEST_NAME = 480;
    private static final int ROWS_MEASURED = 20;

    private final Table table;
    private List<Row> unsorted = List.of();
    private List<Row> rows = List.of();
    private List<Column> columns = List.of();
    /** The tip and title of the column that the rows are sorted by; empty for their own order. */
    private String sortedBy = "";

    private boolean descending;
    private boolean stale;

    FigureTable(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        Look.fillOnDemand(table, () -> rows.size(), (item, index) -> fill(item, rows.get(index)));
        var name = new TableColumn(table, SWT.LEFT);
        name.setText("Name");
        name.setWidth(PADDING);
        name.addListener(SWT.Selection, event -> sortBy(""));
    }

    Table control() {
        return table;
    }

    void show(List<Row> newRows, List<Column> newColumns) {
        boolean sameColumns = keysOf(newColumns).equals(keysOf(columns));
        unsorted = newRows;
        columns = newColumns;
        stale = false;
        if (!sameColumns) {
            // Without rows, a change of columns does not touch thousands of items.
            table.removeAll();
            table.getColumn(0).setWidth(PADDING);
            createColumns();
        }
        arrange();
        widenColumns();
    }

    /** Greys the figures out, until the next are shown. */
    void markStale() {
        if (!stale) {
            stale = true;
            table.clearAll();
        }
    }

    List<Row> selectedRows() {
        return IntStream.of(table.getSelectionIndices()).mapToObj(rows::get).toList();
    }

    void select(Predicate<Row> wanted) {
        int[] indices = IntStream.range(0, rows.size())
                .filter(index -> wanted.test(rows.get(index)))
                .toArray();
        if (!Arrays.equals(indices, table.getSelectionIndices())) {
            table.setSelection(indices);
        }
    }

    /** The headings and the selected rows, or all rows, as cells. */
    Stream<List<String>> cells() {
        List<String> headings = Stream.concat(
                        Stream.of("Name"), columns.stream().map(Column::title))
                .toList();
        return Stream.concat(
                Stream.of(headings),
                (table.getSelectionCount() == 0 ? rows : selectedRows())
                        .stream().map(this::cellsOf));
    }

    private List<String> cellsOf(Row row) {
        return Stream.concat(
                        Stream.of(row.name()),
                        columns.stream().map(column -> column.text().apply(row)))
                .toList();
    }

    private void fill(TableItem item, Row row) {
        item.setText(cellsOf(row).toArray(String[]::new));
        item.setForeground(stale ? Look.dim() : null);
    }

    private void createColumns() {
        table.setSortColumn(null);
        while (table.getColumnCount() > 1) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        for (Column column : columns) {
            var created = new TableColumn(table, SWT.RIGHT);
            created.setWidth(PADDING);
            created.setText(column.title());
            created.setToolTipText(column.tip());
            String key = keyOf(column);
            created.addListener(SWT.Selection, event -> sortBy(key));
        }
        // GTK stretches the last column, which would carry its figures far from the others.
        new TableColumn(table, SWT.LEFT).setWidth(PADDING);
    }

    /** Measures the longest names and the first figures only; packing would format every row. */
    private void widenColumns() {
        Stream<String> names = rows.stream()
                .map(Row::name)
                .sorted(Comparator.comparingInt(String::length).reversed());
        widen(table.getColumn(0), names, WIDEST_NAME);
        for (int i = 0; i < columns.size(); i++) {
            widen(table.getColumn(i + 1), rows.stream().map(columns.get(i).text()), Integer.MAX_VALUE);
        }
    }

    private void widen(TableColumn column, Stream<String> texts, int most) {
        // A heading leaves room for the arrow that sorting adds.
        int heading = Look.widthOf(table, Look.bold(), Stream.of(column.getText() + "   "));
        int cells = Look.widthOf(table, table.getFont(), texts.limit(ROWS_MEASURED));
        int width = Math.min(most, Math.max(heading, cells) + PADDING);
        if (column.getWidth() < width) {
            column.setWidth(width);
        }
    }

    /** Figures start with the greatest, which is what a search for trouble wants. */
    private void sortBy(String key) {
        descending = key.equals(sortedBy) ? !descending : !key.isEmpty();
        sortedBy = key;
        Set<Row> selected = Collections.newSetFromMap(new IdentityHashMap<>());
        selected.addAll(selectedRows());
        arrange();
        select(selected::contains);
        table.setTopIndex(0);
    }

    private void arrange() {
        int index = keysOf(columns).indexOf(sortedBy);
        if (index >= 0) {
            rows = columns.get(index).sort(unsorted, descending);
        } else {
            descending &= sortedBy.isEmpty();
            sortedBy = "";
            var byName = new ArrayList<>(unsorted);
            if (descending) {
                Collections.reverse(byName);
            }
            rows = byName;
        }
        table.setSortColumn(table.getColumn(index + 1));
        table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        if (rows.size() < table.getItemCount()) {
            // Removing items one by one takes seconds.
            table.removeAll();
        }
        table.setItemCount(rows.size());
        table.clearAll();
    }

    private static List<String> keysOf(List<Column> all) {
        return all.stream().map(FigureTable::keyOf).toList();
    }

    private static String keyOf(Column column) {
        return column.tip() + column.title();
    }
}
