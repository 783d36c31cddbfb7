package org.crosspoint.ui.editor;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.crosspoint.ui.controls.AnalysisBar;
import org.crosspoint.ui.editor.action.EditActions;
import org.crosspoint.ui.editor.action.MetricPicker;
import org.crosspoint.ui.editor.action.Palette;
import org.crosspoint.ui.editor.action.ViewActions;
import org.crosspoint.ui.editor.canvas.DiagramCanvas;
import org.crosspoint.ui.editor.gesture.Editing;
import org.crosspoint.ui.editor.gesture.Gestures;
import org.crosspoint.ui.editor.gesture.InPlaceField;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The editor's face when its file could be read: toolbar, palette and canvas. */
final class DiagramPage extends Composite {
    private static final int PICKER_WIDTH = 170;

    private final DiagramCanvas canvas;
    private final EditActions edits;
    private final ViewActions views;

    DiagramPage(Composite parent, NetworkSession session, Supplier<Path> file) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        var top = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(top);
        var palette = new Composite(this, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(palette);
        canvas = new DiagramCanvas(this, session);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);

        var editing = new Editing(canvas);
        var inPlace = new InPlaceField(editing);
        var gestures = new Gestures(editing, inPlace);
        edits = new EditActions(editing, gestures, inPlace);
        views = new ViewActions(canvas, file);
        Palette.fill(palette, gestures, canvas);
        fillTop(top, session);

        var menu = new MenuManager();
        edits.fillMenu(menu);
        menu.add(new Separator());
        fillDiagramMenu(menu);
        canvas.setMenu(menu.createContextMenu(canvas));
        addDisposeListener(event -> menu.dispose());
    }

    DiagramCanvas canvas() {
        return canvas;
    }

    EditActions edits() {
        return edits;
    }

    void fillDiagramMenu(IMenuManager menu) {
        edits.fillDiagramMenu(menu);
        views.fillMenu(menu);
    }

    private void fillTop(Composite top, NetworkSession session) {
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(new AnalysisBar(top, session));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.BEGINNING)
                .indent(0, 2)
                .hint(PICKER_WIDTH, SWT.DEFAULT)
                .applyTo(new MetricPicker(top, session).control());
        var bar = new ToolBarManager(SWT.FLAT);
        views.fillToolBar(bar, edits);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).indent(0, 2).applyTo(bar.createControl(top));
        top.addDisposeListener(event -> bar.dispose());
        GridLayoutFactory.fillDefaults().numColumns(top.getChildren().length).applyTo(top);
    }
}
