package org.crosspoint.ui.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.Display;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.design.advice.Advice;
import org.crosspoint.design.advice.AdviceReport;
import org.crosspoint.design.format.AdviceFormats;
import org.crosspoint.ui.controls.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The changes that help, best first, and then what is oversized. */
final class AdviceTable {
    private static final List<String> HEADINGS = List.of("Rank", "Change", "Effect", "Cost", "Remarks");

    private final Table table;
    private List<Advice> entries = List.of();

    AdviceTable(Composite parent, Runnable onSelection) {
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(table);
        HEADINGS.forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
        table.addListener(SWT.Selection, event -> onSelection.run());
        table.addListener(SWT.Resize, event -> fitColumns());
    }

    void show(AdviceReport report) {
        clear();
        entries = Stream.concat(report.advice().stream(), report.oversized().stream())
                .toList();
        Result before = report.result();
        for (Advice entry : entries) {
            int rank = table.getItemCount() + 1;
            new TableItem(table, SWT.NONE).setText(new String[] {
                rank <= report.advice().size() ? Integer.toString(rank) : "Oversized",
                entry.change().description(),
                AdviceFormats.effect(entry, Display.of(before)),
                AdviceFormats.price(entry, before).replaceFirst("^(cost|its cost is) ", ""),
                String.join("; ", AdviceFormats.remarks(entry, before))
            });
        }
        fitColumns();
    }

    void clear() {
        entries = List.of();
        table.removeAll();
    }

    /** The rows stay, in grey, and can no longer be chosen. */
    void markStale() {
        entries = List.of();
        table.deselectAll();
        Stream.of(table.getItems()).forEach(item -> item.setForeground(Look.dim()));
    }

    boolean hasRows() {
        return table.getItemCount() > 0;
    }

    Optional<Advice> selected() {
        int row = table.getSelectionIndex();
        return row >= 0 && row < entries.size() ? Optional.of(entries.get(row)) : Optional.empty();
    }

    /** The cells of the selected row as a sentence, since a narrow view cuts them short. */
    String selectedInFull() {
        return Stream.of(table.getSelection())
                .map(item -> item.getText(1) + ": " + item.getText(2) + ". Cost: " + item.getText(3)
                        + (item.getText(4).isEmpty() ? "" : "; " + item.getText(4)) + ".")
                .collect(Collectors.joining());
    }

    boolean setFocus() {
        return table.setFocus();
    }

    void deselect() {
        table.deselectAll();
    }

    /** The description gives way, so that the effect and the cost stay in sight. */
    private void fitColumns() {
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
        int room = table.getClientArea().width;
        int figures = IntStream.of(0, 2, 3)
                .map(column -> table.getColumn(column).getWidth())
                .sum();
        TableColumn change = table.getColumn(1);
        change.setWidth(Math.min(change.getWidth(), Math.max(room / 3, room - figures)));
    }
}
