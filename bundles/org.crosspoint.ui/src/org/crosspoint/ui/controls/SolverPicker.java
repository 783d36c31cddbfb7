package org.crosspoint.ui.controls;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SolverChoice;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** A pop-up list of the solvers, in which each that does not apply says why. */
final class SolverPicker {
    private static final int WIDTH = 560;
    private static final int INDENT = 26;

    private final NetworkSession session;
    private final Shell popup;
    private final Scroller list;

    private SolverPicker(Shell parent, NetworkSession session) {
        this.session = session;
        popup = new Shell(parent, SWT.TOOL | SWT.BORDER);
        popup.setText("Solver");
        popup.setLayout(new FillLayout());
        list = new Scroller(popup);
        GridLayoutFactory.swtDefaults().margins(12, 8).spacing(0, 0).applyTo(list.body());
        popup.addListener(SWT.Deactivate, event -> closeSoon());
    }

    /** Opens the list with its top left corner at a place on the screen, or as near as fits. */
    static void open(Shell parent, NetworkSession session, int x, int y) {
        var picker = new SolverPicker(parent, session);
        picker.fill();
        Rectangle screen = parent.getMonitor().getClientArea();
        int height = Math.min(picker.list.body().computeSize(WIDTH, SWT.DEFAULT).y + 24, screen.y + screen.height - y);
        picker.popup.setBounds(Math.min(x, screen.x + screen.width - WIDTH), y, WIDTH, height);
        picker.popup.open();
    }

    private void fill() {
        entry(null, "Automatic", "The best model that applies, or else the simulator.", true);
        List<SolverChoice> choices = session.solverChoices();
        if (choices.isEmpty()) {
            session.solvers().all().forEach(solver -> entry(solver.id(), solver.id(), solver.title(), true));
        }
        choices.stream()
                .sorted(Comparator.comparing(choice -> choice.obstacle().isPresent()))
                .forEach(this::entry);
    }

    private void entry(SolverChoice choice) {
        Solver solver = choice.solver();
        String detail = choice.obstacle()
                .map(obstacle -> "Does not apply: " + obstacle + ".")
                .orElse(solver.title());
        entry(solver.id(), solver.id(), detail, choice.obstacle().isEmpty()).setToolTipText(solver.title());
        choice.obstacle()
                .flatMap(Obstacle::element)
                .flatMap(ref -> session.elementWithId(ref.id()))
                .ifPresent(element -> {
                    var link = new org.eclipse.swt.widgets.Link(list.body(), SWT.NONE);
                    link.setText("<a>Show the " + element.eClass().getName().toLowerCase(Locale.ROOT) + "</a>");
                    GridDataFactory.swtDefaults().indent(INDENT, 0).applyTo(link);
                    link.addListener(SWT.Selection, event -> {
                        session.select(List.of(element));
                        closeSoon();
                    });
                });
    }

    private Button entry(@Nullable String id, String name, String detail, boolean applies) {
        var button = new Button(list.body(), SWT.RADIO);
        button.setText(Look.literal(name));
        button.setFont(Look.bold());
        button.setEnabled(applies);
        button.setSelection(Objects.equals(id, session.solver()));
        GridDataFactory.swtDefaults().indent(0, 5).applyTo(button);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection() && !Objects.equals(id, session.solver())) {
                session.setSolver(id);
            }
        });
        // The arrow keys choose too, and must leave the list open.
        button.addListener(SWT.MouseUp, event -> closeSoon());
        button.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                closeSoon();
            }
        });
        Label label = Look.tinted(
                Look.paragraph(list.body(), detail),
                applies ? Look.theme().text() : Look.theme().faintText());
        ((GridData) label.getLayoutData()).horizontalIndent = INDENT;
        return button;
    }

    private void closeSoon() {
        popup.getDisplay().asyncExec(popup::dispose);
    }
}
