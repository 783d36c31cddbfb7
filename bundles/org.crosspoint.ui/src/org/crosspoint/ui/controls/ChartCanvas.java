package org.crosspoint.ui.controls;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import java.util.function.Supplier;
import org.crosspoint.chart.Chart;
import org.crosspoint.chart.ChartStyle;
import org.crosspoint.chart.Charts;
import org.crosspoint.chart.Picture;
import org.crosspoint.diagram.style.Theme;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows a chart at the size of its place. The chart is made and drawn in the background. */
public final class ChartCanvas extends Canvas {
    private static final int LEAST_SIDE = 120;
    private static final int MARGIN = 10;

    private final LatestJob drawer = new LatestJob("Drawing a chart", this);

    private Optional<Picture> picture = Optional.empty();
    private @Nullable Supplier<Chart> source;
    private @Nullable Image image;
    private String message = "";
    /** Counts the messages, each of which outdates the drawings under way. */
    private int blanks;

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> drawLater());
        addDisposeListener(event -> setImage(null));
    }

    /** @param chart called on another thread */
    public void show(Supplier<Chart> chart) {
        source = chart;
        message = "";
        drawLater();
    }

    /** Shows a text in place of a chart. */
    public void showMessage(String text) {
        source = null;
        message = text;
        blanks++;
        picture = Optional.empty();
        setImage(null);
        redraw();
    }

    /** What is on the screen, with the places of its points. */
    public Optional<Picture> picture() {
        return picture;
    }

    private void drawLater() {
        Supplier<Chart> chart = source;
        Rectangle area = getClientArea();
        if (chart == null || Math.min(area.width, area.height) < LEAST_SIDE) {
            return;
        }
        int blanksBefore = blanks;
        ChartStyle style = (Look.theme() == Theme.DARK ? ChartStyle.DARK : ChartStyle.LIGHT)
                .withSize(area.width, area.height)
                .withScale(Math.max(1, getMonitor().getZoom() / 100.0));
        drawer.submit(() -> {
            Picture next = Charts.draw(chart.get(), style);
            var pixels = new ImageData(new ByteArrayInputStream(next.png()));
            return () -> {
                if (blanksBefore == blanks) {
                    picture = Optional.of(next);
                    setImage(new Image(getDisplay(), pixels));
                    redraw();
                }
            };
        });
    }

    private void setImage(@Nullable Image next) {
        Image old = image;
        if (old != null) {
            old.dispose();
        }
        image = next;
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        Image shown = image;
        gc.setBackground(Look.color(Look.theme().background()));
        gc.fillRectangle(area);
        if (shown == null) {
            gc.setForeground(Look.faint());
            gc.drawText(message, MARGIN, MARGIN, true);
        } else {
            gc.drawImage(shown, 0, 0, shown.getBounds().width, shown.getBounds().height, 0, 0, area.width, area.height);
        }
    }
}
