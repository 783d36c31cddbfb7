package org.crosspoint.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** The legend of a chart. */
final class Legends {
    private static final Shape SAMPLE_LINE = new Line2D.Double(-13, 0, 13, 0);
    private static final int LONGEST_LABEL = 80;

    private Legends() {}

    /** Below a chart, the colours have one row and everything else another. The lower row comes first. */
    static List<LegendTitle> of(Chart chart, Ink ink, RectangleEdge side) {
        var colors = new LegendItemCollection();
        LegendItemCollection items = side == RectangleEdge.BOTTOM ? new LegendItemCollection() : colors;
        chart.legend().forEach(key -> (key.isNeutral() ? items : colors).add(item(key, ink)));
        chart.bounds()
                .forEach(bound -> items.add(new LegendItem(
                        Labels.shortened(bound.label(), LONGEST_LABEL),
                        null,
                        null,
                        null,
                        SAMPLE_LINE,
                        Ink.BOUND,
                        ink.axis())));
        for (Datum.State state : List.of(Datum.State.SATURATED, Datum.State.FAILED)) {
            if (chart.data().anyMatch(datum -> datum.state() == state)) {
                String label = state == Datum.State.SATURATED ? "saturated" : "no answer";
                items.add(new LegendItem(label, null, null, null, Ink.mark(state), ink.text()));
            }
        }
        return (items == colors ? Stream.of(colors) : Stream.of(items, colors))
                .map(row -> row(row, ink, side))
                .toList();
    }

    private static LegendTitle row(LegendItemCollection items, Ink ink, RectangleEdge side) {
        var legend = new LegendTitle(() -> items);
        legend.setPosition(side);
        legend.setItemFont(Ink.SMALL_FONT);
        legend.setItemPaint(ink.text());
        legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
        return legend;
    }

    private static LegendItem item(Chart.Key key, Ink ink) {
        Look look = key.look();
        Color color = ink.color(look);
        return new LegendItem(
                Labels.shortened(key.label(), LONGEST_LABEL),
                null,
                null,
                null,
                look.trace().hasMarkers(),
                Ink.marker(look),
                true,
                look.trace().isMeasured() ? ink.background() : color,
                true,
                color,
                Ink.THIN,
                look.trace().hasLine(),
                SAMPLE_LINE,
                Ink.line(look.dash()),
                color);
    }
}
