package org.crosspoint.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crosspoint.analysis.Quantity;
import org.crosspoint.chart.StudyCharts;
import org.crosspoint.study.result.Point;
import org.crosspoint.study.result.StudyResult;
import org.crosspoint.ui.controls.ChartCanvas;
import org.crosspoint.ui.controls.ChartPoints;
import org.crosspoint.ui.controls.Look;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The charts of a run beside the table of its points. Choosing a point in either marks it in both. */
final class StudyPlot extends SashForm {
    private final Consumer<Point> onChoice;
    private final Combo picker;
    private final ChartCanvas canvas;
    private final PointTable table;
    private Optional<StudyRun> run = Optional.empty();
    private List<List<Quantity>> panels = List.of();
    private int shownCount;
    private int chosen = -1;

    /** @param picker is filled with the charts to choose from, and shown if there are several */
    StudyPlot(Composite parent, Combo picker, Consumer<Point> onChoice) {
        super(parent, SWT.HORIZONTAL);
        this.onChoice = onChoice;
        this.picker = picker;
        picker.addListener(SWT.Selection, event -> drawChart());
        canvas = new ChartCanvas(this);
        table = new PointTable(this, this::choose);
        ChartPoints.offer(
                canvas,
                () -> chosen,
                id -> point(id).ifPresent(this::choose),
                id -> point(id).map(table::describe));
        setWeights(11, 9);
    }

    void showMessage(String text) {
        run = Optional.empty();
        offer(List.of());
        setMaximizedControl(canvas);
        canvas.showMessage(text);
    }

    /** While the run goes on, it is drawn again only if it has new points. */
    void show(StudyRun shown, boolean running) {
        boolean fresh = !run.equals(Optional.of(shown));
        if (fresh) {
            run = Optional.of(shown);
            chosen = -1;
            setMaximizedControl(null);
        } else if (running && shown.count() == shownCount) {
            return;
        }
        StudyResult result = shown.snapshot();
        shownCount = result.tally().count();
        panels = StudyCharts.panels(result);
        offer(panels.stream()
                .map(panel -> panel.stream().map(Quantity::toString).collect(Collectors.joining(", ")))
                .toList());
        table.show(result, chosen);
        drawChart();
    }

    private void offer(List<String> titles) {
        if (!List.of(picker.getItems()).equals(titles)) {
            picker.setItems(titles.toArray(String[]::new));
            picker.select(0);
        }
        Look.show(picker, titles.size() > 1);
    }

    private void drawChart() {
        int index = picker.getSelectionIndex();
        run.filter(shown -> index >= 0 && index < panels.size()).ifPresent(shown -> {
            List<List<Quantity>> panel = List.of(panels.get(index));
            canvas.show(
                    () -> StudyCharts.of(shown.plan(), panel, shown.snapshot().points())
                            .get(0));
        });
    }

    private Optional<Point> point(int id) {
        return run.flatMap(shown -> shown.point(id));
    }

    private void choose(Point point) {
        chosen = point.index();
        table.select(chosen);
        canvas.redraw();
        onChoice.accept(point);
    }
}
