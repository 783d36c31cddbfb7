package org.crosspoint.ui.distributions;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crosspoint.analysis.compare.Comparison;
import org.crosspoint.analysis.result.Distribution;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.chart.Chart;
import org.crosspoint.chart.ChartStyle;
import org.crosspoint.chart.Charts;
import org.crosspoint.chart.DistributionCharts;
import org.crosspoint.model.Element;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.ui.controls.Actions;
import org.crosspoint.ui.controls.ChartCanvas;
import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.controls.Refresher;
import org.crosspoint.ui.controls.StateText;
import org.crosspoint.ui.controls.Words;
import org.crosspoint.ui.session.AnalysisState;
import org.crosspoint.ui.session.NetworkSession;
import org.crosspoint.ui.session.SessionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A chart of one metric's distribution at the selected elements. */
final class ChartPanel extends Composite {
    private final NetworkSession session;
    private final Combo metricPicker;
    private final Button cumulative;
    private final Label advice;
    private final ChartCanvas canvas;

    private List<Metric> metrics = List.of();
    private @Nullable Metric chosen;
    private @Nullable Supplier<Chart> chart;

    ChartPanel(Composite parent, NetworkSession session) {
        super(parent, SWT.NONE);
        this.session = session;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        var side = new Composite(this, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(8, 8).applyTo(side);
        GridDataFactory.fillDefaults().hint(220, SWT.DEFAULT).applyTo(side);
        metricPicker = new Combo(side, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(metricPicker);
        cumulative = new Button(side, SWT.CHECK);
        cumulative.setText("Cumulative");
        advice = Look.tinted(Look.paragraph(side, ""), Look.theme().faintText());
        canvas = new ChartCanvas(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);

        Refresher refresher = Refresher.on(session, this, this::refresh, SessionEvent.ANALYSIS, SessionEvent.SELECTION);
        cumulative.addListener(SWT.Selection, event -> refresher.request());
        metricPicker.addListener(SWT.Selection, event -> {
            if (metricPicker.getSelectionIndex() >= 0) {
                chosen = metrics.get(metricPicker.getSelectionIndex());
                refresher.request();
            }
        });
    }

    void export() {
        Supplier<Chart> shown = chart;
        if (shown == null) {
            throw new InputException("There is no chart to export.");
        }
        Actions.askWhereToSave(getShell(), "chart", "svg", "png")
                .ifPresent(file -> Actions.inBackground(
                        "Exporting the chart", () -> Charts.export(List.of(shown.get()), ChartStyle.LIGHT, file)));
    }

    private void refresh() {
        if (!(session.state() instanceof AnalysisState.Done done)) {
            showNothing(StateText.of(session.state()).text());
            return;
        }
        Result result = done.comparison()
                .map(Comparison::simulation)
                .filter(simulation -> done.figures().distributions().isEmpty())
                .orElse(done.figures());
        offer(DistributionChoice.metrics(result));
        if (metrics.isEmpty()) {
            showNothing(
                    result.status() == Status.SOLVED
                            ? result.solver() + " gives no distributions here."
                                    + (result.cycles().isEmpty() ? " Simulate to get them." : "")
                            : StateText.of(done).text());
            return;
        }
        Set<String> selected = session.selection().stream()
                .filter(Element.class::isInstance)
                .map(element -> ((Element) element).getId())
                .collect(Collectors.toSet());
        Metric metric = metricFor(result, selected);
        metricPicker.select(metrics.indexOf(metric));
        List<Distribution> shown = DistributionChoice.of(result, metric, selected);
        boolean summed = cumulative.getSelection();
        String settings = Words.overridesOf(session);
        Supplier<Chart> next = () -> {
            Chart plain = DistributionCharts.of(shown, summed, result.units());
            return settings.isEmpty() ? plain : plain.withTitle(plain.title() + ", " + settings);
        };
        chart = next;
        canvas.show(next);
        advice.setText("By " + result.solver() + "." + adviceOn(result, metric));
        advice.requestLayout();
    }

    /** The user's choice, or else one that the selection has. */
    private Metric metricFor(Result result, Set<String> selected) {
        Metric wanted = chosen;
        if (wanted != null && metrics.contains(wanted)) {
            return wanted;
        }
        return result.distributions().stream()
                .filter(found -> DistributionChoice.isOf(found, selected))
                .map(Distribution::metric)
                .findFirst()
                .orElse(metrics.get(0));
    }

    private static String adviceOn(Result result, Metric metric) {
        String kinds = result.distributions().stream()
                .filter(found -> found.metric().equals(metric))
                .flatMap(found -> found.element().stream())
                .map(ElementRef::kind)
                .distinct()
                .map(Words::plural)
                .collect(Collectors.joining(" or "));
        return kinds.isEmpty() ? "" : " Select up to eight " + kinds + " to see theirs.";
    }

    private void offer(List<Metric> available) {
        if (!available.equals(metrics)) {
            metrics = available;
            metricPicker.setItems(available.stream().map(Metric::label).toArray(String[]::new));
        }
        metricPicker.setEnabled(!available.isEmpty());
    }

    private void showNothing(String reason) {
        chart = null;
        advice.setText("");
        canvas.showMessage(reason);
    }
}
