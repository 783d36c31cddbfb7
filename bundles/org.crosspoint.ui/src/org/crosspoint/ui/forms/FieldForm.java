package org.crosspoint.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.controls.Scroller;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Sections of fields. It keeps its widgets, and with them the focus, for as long as their shapes stay the same. */
public final class FieldForm extends Composite {
    private final Consumer<String> showHelp;
    private final List<Block> blocks = new ArrayList<>();
    private Object subject = List.of();
    private Consumer<FieldRow> onTyping = row -> {};

    private record Block(Composite grid, Label title, List<Field.Shape> shapes, List<FieldRow> rows) {}

    /** @param showHelp is given the help of the field that has the focus */
    public FieldForm(Composite parent, Consumer<String> showHelp) {
        super(parent, SWT.NONE);
        this.showHelp = showHelp;
        GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    }

    /** @param about what the fields describe; when that changes, typed text goes to what it was typed for */
    public void show(Object about, List<Section> sections) {
        boolean sameSubject = about.equals(subject);
        subject = about;
        List<Section> filled =
                sections.stream().filter(section -> !section.fields().isEmpty()).toList();
        if (!sameSubject
                || !blocks.stream()
                        .map(Block::shapes)
                        .toList()
                        .equals(filled.stream().map(Section::shapes).toList())) {
            rows().forEach(FieldRow::commit);
        }
        boolean rebuilt = blocks.size() != filled.size();
        while (blocks.size() > filled.size()) {
            blocks.remove(blocks.size() - 1).grid().dispose();
        }
        for (int i = 0; i < filled.size(); i++) {
            Section section = filled.get(i);
            if (i == blocks.size()) {
                blocks.add(create(section));
            } else if (!blocks.get(i).shapes().equals(section.shapes())) {
                Block old = blocks.set(i, create(section));
                blocks.get(i).grid().moveAbove(old.grid());
                old.grid().dispose();
                rebuilt = true;
            }
            fill(blocks.get(i), section, sameSubject);
        }
        if (rebuilt || !sameSubject) {
            Scroller.reflowAround(this);
        }
    }

    /** Applies each valid keystroke at once, for values that need no undo. The listener hears of invalid ones too. */
    public void applyWhileTyping(Runnable listener) {
        onTyping = row -> {
            row.commit();
            listener.run();
        };
    }

    public boolean hasErrors() {
        return rows().anyMatch(FieldRow::hasError);
    }

    private Stream<FieldRow> rows() {
        return blocks.stream().flatMap(block -> block.rows().stream());
    }

    private Block create(Section section) {
        var grid = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 3).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        Label title = Look.paragraph(grid, "");
        title.setFont(Look.bold());
        ((GridData) title.getLayoutData()).horizontalSpan = 3;
        List<FieldRow> rows = section.fields().stream()
                .map(field -> new FieldRow(grid, field, showHelp, row -> onTyping.accept(row)))
                .toList();
        return new Block(grid, title, section.shapes(), rows);
    }

    private static void fill(Block block, Section section, boolean sameSubject) {
        block.title().setText(Look.literal(section.title()));
        Look.show(block.title(), !section.title().isEmpty());
        for (int i = 0; i < block.rows().size(); i++) {
            block.rows().get(i).show(section.fields().get(i), sameSubject);
        }
    }
}
