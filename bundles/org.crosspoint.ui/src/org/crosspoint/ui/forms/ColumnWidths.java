package org.crosspoint.ui.forms;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;

/** Widens the columns of a table to what they hold. None shrinks, or cells would move from under the pointer. */
final class ColumnWidths {
    private static final int ROWS_MEASURED = 50;
    private static final int PADDING = 22;
    private static final int NARROWEST = 56;
    private static final int WIDEST = 170;

    /** Figures come later than the rest. */
    private static final int FOR_FIGURES = 96;

    private ColumnWidths() {}

    static void fit(Table table, Stream<List<Field>> rows) {
        var gc = new GC(table);
        try {
            rows.limit(ROWS_MEASURED).forEach(fields -> {
                for (int index = 0; index < table.getColumnCount(); index++) {
                    Field field = fields.get(index);
                    int text = Stream.of(field.shape().label(), Objects.toString(field.value(), ""), field.hint())
                            .mapToInt(one -> gc.textExtent(one).x)
                            .max()
                            .orElse(0);
                    int width = Math.min(
                            WIDEST,
                            Math.max(
                                    field.shape().kind() == Field.Kind.READ_ONLY ? FOR_FIGURES : NARROWEST,
                                    text + PADDING));
                    if (width > table.getColumn(index).getWidth()) {
                        table.getColumn(index).setWidth(width);
                    }
                }
            });
        } finally {
            gc.dispose();
        }
    }
}
