package org.crosspoint.ui.controls;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;

/** Lets the user choose a point of a chart by its id, rings the chosen one, and describes the one under the pointer. */
public final class ChartPoints {
    private static final int RING = 8;

    private ChartPoints() {}

    /** @param describe gives the tooltip of a point, or nothing if it cannot be chosen */
    public static void offer(
            ChartCanvas canvas, IntSupplier chosen, IntConsumer onChoice, IntFunction<Optional<String>> describe) {
        canvas.addListener(SWT.MouseDown, event -> idAt(canvas, event).ifPresent(onChoice::accept));
        canvas.addListener(
                SWT.MouseMove, event -> hover(canvas, idAt(canvas, event).flatMap(describe::apply)));
        canvas.addPaintListener(event -> paintRing(canvas, event.gc, chosen.getAsInt()));
    }

    private static Optional<Integer> idAt(ChartCanvas canvas, Event event) {
        return canvas.picture()
                .map(picture -> picture.idAt(event.x, event.y).orElse(-1))
                .filter(id -> id >= 0);
    }

    private static void hover(ChartCanvas canvas, Optional<String> description) {
        canvas.setCursor(description.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        String text = description.map(Look::literal).orElse("");
        if (!text.equals(canvas.getToolTipText())) {
            canvas.setToolTipText(text);
        }
    }

    private static void paintRing(ChartCanvas canvas, GC gc, int chosen) {
        gc.setAntialias(SWT.ON);
        gc.setLineWidth(2);
        gc.setForeground(Look.color(Look.theme().text()));
        canvas.picture().stream()
                .flatMap(picture -> picture.spots().stream())
                .filter(spot -> spot.id() == chosen)
                .forEach(spot -> gc.drawOval(
                        (int) Math.round(spot.x()) - RING, (int) Math.round(spot.y()) - RING, 2 * RING, 2 * RING));
    }
}
