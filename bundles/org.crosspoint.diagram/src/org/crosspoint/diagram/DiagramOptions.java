package org.crosspoint.diagram;

import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.diagram.style.Theme;

/**
 * How to draw a network.
 *
 * @param metric the name of the metric to show, or {@link Annotations#OVERVIEW}
 */
public record DiagramOptions(String metric, Theme theme) {
    public static final DiagramOptions DEFAULT = new DiagramOptions(Annotations.OVERVIEW, Theme.LIGHT);

    public DiagramOptions withMetric(String name) {
        return new DiagramOptions(name, theme);
    }

    public DiagramOptions withTheme(Theme other) {
        return new DiagramOptions(metric, other);
    }
}
