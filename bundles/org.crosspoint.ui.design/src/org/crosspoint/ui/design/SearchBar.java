package org.crosspoint.ui.design;

import org.crosspoint.ui.Icon;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.controls.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The row above the answer of a search: the view's own controls, Apply, and how the search stands. */
final class SearchBar extends Composite {
    private static final int REFRESH_MILLIS = 150;

    private final Composite controls;
    private final ToolItem apply;
    private final Label icon;
    private final CLabel status;
    private final ProgressBar progress;
    private final ToolBar stop;
    private final Runnable poll;

    /** @param refresh is called again and again while a search is shown as running */
    SearchBar(Composite parent, Runnable onApply, Runnable onStop, Runnable refresh) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(6)
                .margins(4, 2)
                .spacing(4, 0)
                .applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        controls = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 0).applyTo(controls);
        apply = Look.tool(
                new ToolBar(this, SWT.FLAT | SWT.RIGHT),
                Icon.SOLVED,
                "Apply",
                "Make this change in the network, as one edit that can be undone",
                () -> Actions.explaining(onApply));
        apply.setEnabled(false);
        icon = new Label(this, SWT.NONE);
        icon.setImage(Icon.RUNNING.image());
        status = new CLabel(this, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(status);
        progress = new ProgressBar(this, SWT.SMOOTH);
        GridDataFactory.swtDefaults().applyTo(progress);
        stop = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        Look.tool(stop, Icon.STOP, "Stop", "Stop, and show the best so far", onStop);
        GridDataFactory.swtDefaults().applyTo(stop);
        poll = () -> {
            if (!isDisposed()) {
                refresh.run();
            }
        };
        show(Icon.NOTE, "");
    }

    /** A grid with room for three controls. */
    Composite controls() {
        return controls;
    }

    void allowApply(boolean allowed) {
        apply.setEnabled(allowed);
    }

    void show(Icon sign, String text) {
        show(sign, text, false);
    }

    void showRunning(Search<?> search, String preface) {
        show(Icon.RUNNING, preface + search.activity(), true);
        progress.setSelection(search.percent());
        refreshIn(REFRESH_MILLIS);
    }

    /** Takes the place of any refresh that was due. */
    void refreshIn(int millis) {
        getDisplay().timerExec(millis, poll);
    }

    private void show(Icon sign, String text, boolean running) {
        icon.setImage(sign.image());
        status.setText(Look.literal(text.lines().findFirst().orElse("")));
        status.setToolTipText(Look.literal(text));
        Look.show(progress, running);
        Look.show(stop, running);
    }
}
