package org.crosspoint.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.report.TextTable;
import org.crosspoint.ui.Icon;
import org.crosspoint.ui.controls.Notes;
import org.crosspoint.ui.controls.Notes.Note;
import org.crosspoint.ui.controls.Refresher;
import org.crosspoint.ui.controls.Scroller;
import org.crosspoint.ui.controls.StateText;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The summary and its warnings on the left, and the table on the right. */
public final class ResultsPanel extends SashForm {
    private static final int[] PLAIN_WEIGHTS = {36, 64};
    private static final int[] PAIRED_WEIGHTS = {46, 54};

    private final NetworkSession session;
    private final Scroller left = new Scroller(this);
    private final Notes status = new Notes(left.body());
    private final SummaryTable summary = new SummaryTable(left.body());
    private final Notes remarks = new Notes(left.body());
    private final ElementsPanel elements;
    private boolean paired;

    public ResultsPanel(Composite parent, NetworkSession session) {
        super(parent, SWT.HORIZONTAL);
        this.session = session;
        elements = new ElementsPanel(this, session);
        setWeights(PLAIN_WEIGHTS);
        Refresher.on(session, this, this::refresh, SessionEvent.ANALYSIS, SessionEvent.BASELINE);
    }

    /** The selected rows if the table has the focus, or else the summary and the table, for a spreadsheet. */
    public String asText() {
        Stream<List<String>> table = elements.table().cells();
        Stream<List<String>> lines = elements.table().control().isFocusControl()
                ? table
                : Stream.of(summary.cells().stream(), Stream.of(List.<String>of()), table)
                        .flatMap(part -> part);
        return lines.map(cells -> cells.stream().map(ResultsPanel::asCell).collect(Collectors.joining("\t"))
                        + System.lineSeparator())
                .collect(Collectors.joining());
    }

    void selectAll() {
        elements.selectAll();
    }

    /** A name that starts like a formula gets the apostrophe that tells a spreadsheet it is text. */
    private static String asCell(String text) {
        String line = TextTable.oneLine(text);
        return line.matches("\\s*[=+\\-@\"].*") && !line.matches("[+-][\\d.e+\\-% ±]+") ? "'" + line : line;
    }

    private void refresh() {
        AnalysisState state = session.state();
        StateText text = StateText.of(state);
        if (state instanceof AnalysisState.Done done) {
            int count = done.result().warnings().size();
            String warnings =
                    count == 0 ? "" : ". See the " + (count == 1 ? "warning" : count + " warnings") + " below.";
            show(done, new Note(text.icon(), text.text() + warnings));
        } else if (state instanceof AnalysisState.Running) {
            var running = new Note(text.icon(), text.text());
            status.show(
                    summary.cells().isEmpty()
                            ? List.of(running)
                            : List.of(running, new Note(Icon.NOTE, "The grey figures are out of date.")));
            remarks.show(List.of());
            summary.markStale();
            elements.markStale();
        } else {
            status.show(List.of(new Note(text.icon(), "No figures. " + text.text())));
            remarks.show(List.of());
            summary.clear();
            elements.show(null);
        }
    }

    private void show(AnalysisState.Done done, Note outcome) {
        Result result = done.result();
        Sides sides = Sides.of(done, session.baseline());
        if (paired != sides.reference().isPresent()) {
            paired = !paired;
            setWeights(paired ? PAIRED_WEIGHTS : PLAIN_WEIGHTS);
        }
        var above = new ArrayList<>(List.of(outcome));
        result.bottleneck()
                .ifPresent(bottleneck -> above.add(new Note(
                        Icon.BOTTLENECK,
                        "Bottleneck: " + bottleneck,
                        Optional.of(() -> session.select(
                                session.elementWithId(bottleneck.element().id()).stream()
                                        .toList())))));

        status.show(above);
        summary.show(sides);
        var below = new ArrayList<Note>();
        result.warnings().forEach(warning -> below.add(new Note(Icon.WARNING, warning)));
        done.figures().notModelled().forEach(omission -> below.add(new Note(Icon.NOTE, "Not modelled: " + omission)));
        sides.reference()
                .filter(baseline -> !sides.simulated() && !baseline.solver().equals(result.solver()))
                .ifPresent(baseline -> below.add(
                        0,
                        new Note(
                                Icon.PIN,
                                "The baseline is from " + baseline.solver()
                                        + ", so part of a change comes from the solver.")));
        remarks.show(below);
        elements.show(sides);
    }
}
