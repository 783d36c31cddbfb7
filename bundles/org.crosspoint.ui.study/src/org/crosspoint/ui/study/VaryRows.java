package org.crosspoint.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crosspoint.model.Network;
import org.crosspoint.topology.settings.Catalog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The varied parameters of a study: a name and its values on each row, and always an empty row for one more. */
final class VaryRows extends Composite {
    private record Row(Combo name, Text values) {}

    private final Network network;
    private final Runnable onChange;
    private final List<Row> rows = new ArrayList<>();

    VaryRows(Composite parent, Network network, List<String> varied, Runnable onChange) {
        super(parent, SWT.NONE);
        this.network = network;
        this.onChange = onChange;
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
        for (String text : varied) {
            int equals = text.lastIndexOf('=');
            addRow(text.substring(0, Math.max(0, equals)), text.substring(equals + 1));
        }
        addRow("", "");
    }

    /** Each row that has a name, as {@code name=values}. */
    List<String> texts() {
        return rows.stream()
                .filter(row -> !row.name().getText().isBlank())
                .map(row -> row.name().getText().strip() + "="
                        + row.values().getText().strip())
                .toList();
    }

    private void addRow(String name, String values) {
        var row = new Row(new Combo(this, SWT.DROP_DOWN), new Text(this, SWT.BORDER));
        row.name()
                .setItems(Catalog.of(network).stream()
                        .map(Catalog.Entry::name)
                        .distinct()
                        .sorted()
                        .toArray(String[]::new));
        row.name().setText(name);
        row.values().setText(values);
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(row.name());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(row.values());
        explain(row);
        row.name().addListener(SWT.Modify, event -> renamed(row));
        row.values().addListener(SWT.Modify, event -> onChange.run());
        rows.add(row);
    }

    private void renamed(Row row) {
        explain(row);
        if (row == rows.get(rows.size() - 1)) {
            int before = computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
            addRow("", "");
            Shell shell = getShell();
            shell.setSize(
                    shell.getSize().x, shell.getSize().y + computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y - before);
            shell.layout(true, true);
        }
        onChange.run();
    }

    private void explain(Row row) {
        Optional<Catalog.Entry> entry =
                Catalog.find(network, row.name().getText().strip());
        row.name()
                .setToolTipText(entry.map(Catalog.Entry::help)
                        .orElse("A parameter, or ELEMENT.parameter. Clear it to drop the row."));
        row.values()
                .setMessage(entry.map(found -> (found.values() + " " + found.unit()).strip())
                        .orElse("1,2,4   or   20..200:10   or   1..64:x2"));
    }
}
