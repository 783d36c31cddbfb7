package org.crosspoint.ui.editor.action;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Chooses what the colours of the diagram stand for, among the metrics of the last result. */
public final class MetricPicker {
    private final NetworkSession session;
    private final Combo combo;
    private List<Metric> offered = List.of();

    public MetricPicker(Composite parent, NetworkSession session) {
        this.session = session;
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems("Overview");
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            session.setMetric(index <= 0 ? null : offered.get(index - 1).name());
        });
        session.addListener(combo, event -> {
            if (event == SessionEvent.ANALYSIS || event == SessionEvent.METRIC) {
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
        List<Metric> metrics = result == null ? offered : result.elementMetrics();
        if (!metrics.equals(offered)) {
            offered = metrics;
            combo.setItems(Stream.concat(Stream.of("Overview"), metrics.stream().map(Metric::label))
                    .toArray(String[]::new));
        }
        int index =
                offered.stream().map(Metric::name).collect(Collectors.toList()).indexOf(session.metric());
        combo.select(index + 1);
        combo.setToolTipText(
                index < 0
                        ? "Processors by efficiency or latency; links and memories by utilisation and waiting time."
                        : offered.get(index).definition());
    }
}
