package org.crosspoint.ui.workload;

import java.util.List;
import java.util.Optional;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.forms.Field;
import org.crosspoint.ui.forms.InPlaceText;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** The traffic matrix as a spreadsheet: typing sets the selected cells, and blocks can be copied and pasted. */
final class TrafficPanel extends Composite {
    private final NetworkSession session;
    private final MatrixGrid grid = new MatrixGrid(this, this::describe);
    private final CLabel status = new CLabel(this, SWT.NONE);
    private Optional<TrafficMatrix> matrix = Optional.empty();

    TrafficPanel(Composite parent, NetworkSession session) {
        super(parent, SWT.NONE);
        this.session = session;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
        GridDataFactory.fillDefaults().hint(40, SWT.DEFAULT).applyTo(status);
        grid.addListener(SWT.MouseDoubleClick, event -> edit(""));
        grid.addListener(SWT.KeyDown, this::typed);
        TrafficFeed.connect(session, this, shown -> {
            matrix = shown.filter(
                    found -> !found.processors().isEmpty() && !found.memories().isEmpty());
            grid.show(matrix.orElse(null));
            describe();
        });
    }

    void copy() {
        matrix.ifPresent(shown -> Actions.copy(grid.selection().text(shown)));
    }

    void paste() {
        matrix.ifPresent(shown -> shown.set(grid.selection().pasted(shown, Actions.pasted())));
    }

    void selectAll() {
        grid.selectAll();
    }

    private boolean hasStreams() {
        Workload workload = session.workload();
        return workload != null && !workload.getStreams().isEmpty();
    }

    private void typed(Event event) {
        if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
            return;
        }
        if (event.character == SWT.DEL || event.character == SWT.BS) {
            Actions.explaining(() -> matrix.ifPresent(shown -> fill(shown, grid.selection(), 0)));
        } else if (event.character == SWT.CR || event.keyCode == SWT.F2) {
            edit("");
        } else if (Character.isDigit(event.character) || event.character == '.') {
            edit(String.valueOf(event.character));
        }
    }

    private void edit(String start) {
        matrix.ifPresent(shown -> {
            grid.move(0, 0, true);
            CellRange cells = grid.selection();
            String value = cells.isSingle() ? Numbers.exact(shown.weights(cells.row())[cells.column()]) : null;
            Field field = Field.line("Weight", "", value, "", text -> {
                double weight = CellRange.weightOf(text);
                return () -> matrix.ifPresent(current -> fill(current, cells, weight));
            });
            Text box = InPlaceText.open(grid, field, this::showError, this::moveOn);
            box.setBounds(grid.boundsOf(cells.row(), cells.column()));
            box.setFocus();
            if (!start.isEmpty()) {
                box.setText(start);
                box.setSelection(start.length());
            }
        });
    }

    private static void fill(TrafficMatrix shown, CellRange cells, double weight) {
        List<TrafficMatrix.Entry> changes =
                cells.within(shown.processors().size(), shown.memories().size()).filled(shown, weight);
        if (!changes.isEmpty()) {
            shown.set(changes);
        }
    }

    private void moveOn(int key) {
        if (key == SWT.TRAVERSE_RETURN && grid.selection().isSingle()) {
            grid.move(1, 0, false);
        } else if (key == SWT.TRAVERSE_TAB_NEXT || key == SWT.TRAVERSE_TAB_PREVIOUS) {
            grid.move(0, key == SWT.TRAVERSE_TAB_NEXT ? 1 : -1, false);
        }
    }

    private void showError(String message) {
        if (message.isEmpty()) {
            describe();
        } else {
            status.setImage(Icon.ERROR.image());
            status.setText(Look.literal(message));
        }
    }

    private void describe() {
        status.setImage(null);
        status.setText(Look.literal(matrix.map(this::describe)
                .orElse(
                        hasStreams()
                                ? "This workload sends only its streams. They are in the Streams view."
                                : "The traffic shows here once the network is valid and has a workload.")));
    }

    private String describe(TrafficMatrix shown) {
        CellRange cell = grid.selection();
        Workload workload = session.workload();
        boolean fractions = workload != null && workload.getHotFraction() + workload.getNeighborFraction() > 0;
        return Names.of(shown.processors().get(cell.row())) + " sends "
                + Numbers.brief(100 * shown.shares(cell.row())[cell.column()])
                + (fractions && !shown.isPattern()
                        ? "% of what the hot and neighbour fractions leave to "
                        : "% of its requests to ")
                + Names.of(shown.memories().get(cell.column())) + ". Type a weight to change the selected cells"
                + (shown.isPattern() ? "; the pattern then becomes a matrix." : ".");
    }
}
