package org.crosspoint.sirius.services;

import org.crosspoint.diagram.geometry.NodeBoxes;
import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Node;
import org.crosspoint.model.query.Names;

/** Labels and lines, from the current result. A metric is given by name, and the empty name shows none. */
public final class StyleServices {
    /** For a node its name and figure, and for a link the figure alone. */
    public String labelFor(Element element, String metric) {
        String figure = Findings.of(element).annotations(metric).label(element);
        if (!(element instanceof Node node)) {
            return figure;
        }
        String separator = NodeBoxes.carrier(node) == node ? "\n" : " ";
        return figure.isEmpty() ? Names.of(node) : Names.of(node) + separator + figure;
    }

    public String tooltip(Element element) {
        return overview(element).tooltip(element);
    }

    public boolean isBottleneck(Element element) {
        return overview(element).isBottleneck(element);
    }

    public int lineWidth(Link link, String metric) {
        return (int) Math.round(Findings.of(link).annotations(metric).width(link));
    }

    private static Annotations overview(Element element) {
        return Findings.of(element).annotations(Annotations.OVERVIEW);
    }
}
