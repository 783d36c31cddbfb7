package org.crosspoint.ui.editor.action;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.diagram.style.Change;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Chooses what the colours of the diagram stand for, among the metrics of the last result and their changes. */
public final class MetricPicker {
    private record Entry(String name, String label, String help) {}

    private final NetworkSession session;
    private final Combo combo;
    private List<Entry> offered = List.of();

    public MetricPicker(Composite parent, NetworkSession session) {
        this.session = session;
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems("Overview");
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            session.setMetric(index <= 0 ? null : offered.get(index - 1).name());
        });
        session.addListener(combo, event -> {
            if (event == SessionEvent.ANALYSIS || event == SessionEvent.METRIC || event == SessionEvent.BASELINE) {
                update();
            }
        });
        update();
    }

    public Control control() {
        return combo;
    }

    /** The list stays while there is no result, so that an edit does not empty it for a moment. */
    private void update() {
        Result result = session.result();
        List<Entry> metrics = result == null ? offered : entries(result);
        if (!metrics.equals(offered)) {
            offered = metrics;
            combo.setItems(Stream.concat(Stream.of("Overview"), metrics.stream().map(Entry::label))
                    .toArray(String[]::new));
        }
        int index =
                offered.stream().map(Entry::name).collect(Collectors.toList()).indexOf(session.metric());
        combo.select(index + 1);
        combo.setToolTipText(
                index < 0
                        ? "Processors by efficiency or latency; links and memories by utilisation and waiting time."
                        : offered.get(index).help());
    }

    private List<Entry> entries(Result result) {
        Result baseline = session.baseline();
        List<Change> changes = baseline == null ? List.of() : Change.all(result, baseline);
        return Stream.concat(
                        result.elementMetrics().stream()
                                .map(metric -> new Entry(metric.name(), metric.label(), metric.definition())),
                        changes.stream()
                                .map(change -> new Entry(
                                        change.name(),
                                        change.label(),
                                        "The figure less that of the pinned baseline. Blue is better, orange worse.")))
                .toList();
    }
}
