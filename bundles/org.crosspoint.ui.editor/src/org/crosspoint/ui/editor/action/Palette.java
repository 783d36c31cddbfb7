package org.crosspoint.ui.editor.action;

import java.util.function.Consumer;
import org.crosspoint.ui.editor.gesture.Gestures;
import org.crosspoint.ui.editor.gesture.Tool;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The tools, one below the other. A tool stays chosen until another is, or until Escape. */
public final class Palette {
    private static final int MARK_WIDTH = 12;

    private Palette() {}

    public static void fill(Composite parent, Gestures gestures, Control canvas) {
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(0, 2).applyTo(parent);
        var images = new LocalResourceManager(JFaceResources.getResources(), parent);
        for (Tool tool : Tool.values()) {
            var button = new Button(parent, SWT.TOGGLE | SWT.LEFT | SWT.FLAT);
            button.setText(tool.label());
            button.setImage(images.create(Icons.of(tool)));
            button.setToolTipText(tool.help());

            boolean startsGroup = tool == Tool.PROCESSOR || tool == Tool.ONE_WAY || tool == Tool.NOTE;
            GridDataFactory.fillDefaults()
                    .indent(0, startsGroup ? 8 : 0)
                    .hint(button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + MARK_WIDTH, SWT.DEFAULT)
                    .applyTo(button);
            button.addListener(SWT.Selection, event -> {
                gestures.setTool(tool);
                canvas.setFocus();
            });
            Consumer<Tool> mark = chosen -> {
                button.setSelection(chosen == tool);
                // In the dark theme a pressed button looks much like the others.
                button.setText(chosen == tool ? "▸ " + tool.label() : tool.label());
            };
            mark.accept(Tool.SELECT);
            gestures.addToolListener(mark);
        }
    }
}
