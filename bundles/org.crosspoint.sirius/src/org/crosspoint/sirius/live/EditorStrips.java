package org.crosspoint.sirius.live;

import java.util.List;
import java.util.Optional;
import org.crosspoint.diagram.paint.LegendPainter;
import org.crosspoint.diagram.style.Legend;
import org.crosspoint.sirius.services.Findings;
import org.crosspoint.ui.canvas.SwtPainter;
import org.crosspoint.ui.controls.AnalysisBar;
import org.crosspoint.ui.controls.Look;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The analysis bar above a Sirius diagram and the legend below it, in the column that holds Sirius's tab bar. */
final class EditorStrips {
    private final Canvas strip;
    private final Label banner;
    private final GridData stripData = new GridData(SWT.FILL, SWT.CENTER, true, false);
    private Legend legend = new Legend(List.of(), "", "");

    EditorStrips(Control canvas, NetworkSession session) {
        Control drawing = canvas;
        while (!(drawing.getParent().getLayout() instanceof GridLayout)) {
            drawing = drawing.getParent();
        }
        Composite column = drawing.getParent();
        var bar = new AnalysisBar(column, session);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        bar.moveAbove(drawing);

        banner = new Label(column, SWT.WRAP);
        banner.setForeground(JFaceColors.getErrorText(column.getDisplay()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .indent(8, 0)
                .applyTo(banner);
        banner.moveAbove(drawing);
        Look.show(banner, false);

        strip = new Canvas(column, SWT.DOUBLE_BUFFERED);
        stripData.heightHint = 0;
        strip.setLayoutData(stripData);
        strip.addListener(SWT.Paint, event -> paint(event.gc));
        strip.addListener(SWT.Resize, event -> fit());
        column.requestLayout();
    }

    void show(Legend current) {
        legend = current;
        fit();
        strip.redraw();
    }

    void showFault(Optional<String> fault) {
        String text = fault.map(
                        reason -> Look.literal(reason)
                                + "\nThis is the last version that could be read. Mend the file in a text editor, and it is reloaded.")
                .orElse("");
        if (!text.equals(banner.getText())) {
            banner.setText(text);
            Look.show(banner, fault.isPresent());
            banner.requestLayout();
        }
    }

    /** It keeps its height while there is no result, or the diagram would jump at every edit. */
    private void fit() {
        int height = (int) Math.ceil(painter().height());
        if (height > 0 && height != stripData.heightHint) {
            stripData.heightHint = height;
            strip.requestLayout();
        }
    }

    private void paint(GC gc) {
        try (var surface = new SwtPainter(gc)) {
            painter().paint(surface, 0);
        }
    }

    private LegendPainter painter() {
        return new LegendPainter(legend, Findings.THEME, strip.getSize().x);
    }
}
