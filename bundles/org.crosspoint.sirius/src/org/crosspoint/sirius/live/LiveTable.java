package org.crosspoint.sirius.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.crosspoint.model.Network;
import org.crosspoint.sirius.bridge.SiriusSession;
import org.crosspoint.sirius.bridge.SiriusTable;
import org.crosspoint.sirius.table.HeaderSorting;
import org.crosspoint.sirius.table.TableFigures;
import org.crosspoint.ui.controls.AnalysisBar;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SelectionLink;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;

/** Keeps one open table in step with the analysis of its network. */
final class LiveTable {
    private static final List<LiveTable> OPEN = new ArrayList<>();

    private final IEditorPart part;
    private final SiriusSession sirius;
    private final NetworkSession session;
    private final Redrawing redrawing;
    private final HeaderSorting sorting;

    private LiveTable(IEditorPart part, SiriusSession sirius, Network network) {
        this.part = part;
        this.sirius = sirius;
        TreeViewer viewer = SiriusTable.viewerOf(part);
        Control tree = viewer.getControl();
        sorting = new HeaderSorting(viewer);
        session = Analyses.use(sirius, network, tree);
        redrawing = new Redrawing(tree, sirius, session, this::update);
        // A refresh would take back Sirius's Sort by.
        redrawing.passOverNewSteps();
        addBar(tree.getParent());
        SelectionLink.connect(session, part.getSite().getSelectionProvider(), selection -> {});
        tree.addDisposeListener(event -> close());
        OPEN.add(this);
    }

    /** The analysis behind a part that shows a table, which starts now if need be. */
    static Optional<NetworkSession> sessionOf(@Nullable Object part) {
        return OPEN.stream()
                .filter(live -> live.part == part)
                .findFirst()
                .or(() -> SiriusTable.in(part)
                        .flatMap(SiriusTable::network)
                        .flatMap(network -> LiveSessions.holding(network)
                                .map(sirius ->
                                        new LiveTable((IEditorPart) Objects.requireNonNull(part), sirius, network))))
                .map(live -> live.session);
    }

    static boolean isOpenOn(Network network) {
        return OPEN.stream().anyMatch(live -> live.session.network() == network);
    }

    static void followReloads() {
        for (LiveTable live : OPEN) {
            SiriusTable.in(live.part)
                    .flatMap(SiriusTable::network)
                    .filter(network -> network != live.session.network())
                    .ifPresent(live.session::setNetwork);
            live.redrawing.request();
        }
    }

    /** Fills a table afresh, with nothing to undo or save. */
    static void refill(SiriusSession sirius, SiriusTable table) {
        EObject representation = table.representation();
        sirius.changeQuietly(
                representation.eResource(), () -> sirius.refresh(representation).execute());
    }

    /** The columns have the whole of their parent, which has the whole of the editor. */
    private void addBar(Composite columns) {
        Composite editor = columns.getParent();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(editor);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
        var bar = new AnalysisBar(editor, session);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        bar.moveAbove(columns);
        editor.layout();
    }

    private void update() {
        SiriusTable.in(part)
                .filter(table -> table.network().orElse(null) == session.network())
                .ifPresent(table -> {
                    TableFigures.of(session.network()).follow(() -> SessionFigures.plainResult(session));
                    refill(sirius, table);
                    sorting.update();
                    redrawing.drawn(table.representation());
                });
    }

    private void close() {
        OPEN.remove(this);
        if (!isOpenOn(session.network())) {
            TableFigures.of(session.network()).follow(() -> null);
        }
        LiveSessions.editorClosed();
    }
}
