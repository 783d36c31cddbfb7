package org.crosspoint.ui.controls;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.value.Setting;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.crosspoint.ui.session.Task;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** A row for the top of an editor: the workload, the solver, Simulate and Compare, and how the analysis stands. */
public final class AnalysisBar extends Composite {
    /** Most solves end sooner, and a progress bar for them would only flicker. */
    private static final int PATIENCE_MILLIS = 400;

    private final NetworkSession session;
    private final ToolItem solver;
    private final Label statusIcon;
    private final CLabel status;
    private final ProgressBar progress;
    private final ToolBar stop;
    private final Composite banner;
    private final CLabel overrides;
    private boolean awaitingPatience;

    public AnalysisBar(Composite parent, NetworkSession session) {
        super(parent, SWT.NONE);
        this.session = session;
        GridLayoutFactory.fillDefaults()
                .numColumns(6)
                .margins(4, 2)
                .spacing(4, 0)
                .applyTo(this);
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(WorkloadPicker.create(this, session));

        var tools = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        solver = Look.tool(
                tools,
                Icon.SOLVE,
                "Automatic ▾",
                "Choose the solver, and see why others do not apply",
                this::pickSolver);
        Look.tool(
                tools,
                Icon.SIMULATE,
                "Simulate",
                "Simulate the network as it is now",
                () -> session.run(Task.SIMULATE));
        Look.tool(
                tools,
                Icon.COMPARE,
                "Compare",
                "Simulate, and show the model's error on the diagram",
                () -> session.run(Task.COMPARE));

        // A CLabel drops its own image when its text is too long.
        statusIcon = new Label(this, SWT.NONE);
        statusIcon.setImage(Icon.RUNNING.image());
        status = new CLabel(this, SWT.NONE) {
            /** The start of a sentence says more than the two ends that a CLabel would keep. */
            @Override
            @NonNullByDefault({})
            protected String shortenText(GC gc, String text, int width) {
                int end = text.length();
                while (end > 0 && gc.textExtent(text.substring(0, end) + "…").x > width) {
                    end = text.offsetByCodePoints(end, -1);
                }
                return text.substring(0, end) + "…";
            }
        };
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(status);
        progress = new ProgressBar(this, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(44, SWT.DEFAULT).applyTo(progress);
        stop = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
        Look.tool(stop, Icon.STOP, "", "Stop the analysis", session::cancel);
        GridDataFactory.swtDefaults().applyTo(stop);

        banner = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(banner);
        GridDataFactory.fillDefaults().span(6, 1).applyTo(banner);
        overrides = new CLabel(banner, SWT.NONE);
        overrides.setImage(Icon.STUDY.image());
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(overrides);
        var back = new org.eclipse.swt.widgets.Link(banner, SWT.NONE);
        back.setText("<a>Back to the file's values</a>");
        back.addListener(SWT.Selection, event -> session.setOverrides(List.of()));

        Stream.of(progress, stop, banner).forEach(control -> Look.show(control, false));
        Refresher.on(session, this, this::refresh, SessionEvent.REQUEST, SessionEvent.ANALYSIS, SessionEvent.PROGRESS);
    }

    private void pickSolver() {
        Rectangle item = getDisplay().map(solver.getParent(), null, solver.getBounds());
        SolverPicker.open(getShell(), session, item.x, item.y + item.height);
    }

    private void refresh() {
        String name = Objects.requireNonNullElse(session.solver(), "Automatic") + " ▾";
        if (!name.equals(solver.getText())) {
            solver.setText(name);
            solver.getParent().requestLayout();
        }
        StateText state = StateText.of(session);
        statusIcon.setImage(state.icon().image());
        Result model = session.isRefining() ? session.result() : null;
        status.setText(Look.literal(
                model == null
                        ? state.text().lines().findFirst().orElse("")
                        : model.solver() + ", simulating " + session.percentDone() + "%"));
        status.setToolTipText(Look.literal(state.text()));
        String settings = session.overrides().stream().map(Setting::toString).collect(Collectors.joining(" "));
        overrides.setText(Look.literal(
                session.previewTitle().map(title -> "Preview: " + title).orElse("Showing " + settings)
                        + ". The file is unchanged."));
        Look.show(banner, !session.overrides().isEmpty());
        progress.setSelection(session.percentDone());
        if (!isRunning()) {
            showProgress(false);
        } else if (!awaitingPatience) {
            awaitingPatience = true;
            getDisplay().timerExec(PATIENCE_MILLIS, () -> {
                awaitingPatience = false;
                if (!isDisposed()) {
                    showProgress(isRunning());
                }
            });
        }
    }

    private boolean isRunning() {
        return session.state() instanceof AnalysisState.Running || session.isRefining();
    }

    private void showProgress(boolean shown) {
        // In a narrow window it would crowd out the words that say whose figures are shown.
        Look.show(progress, shown && !session.isRefining());
        Look.show(stop, shown);
    }
}
