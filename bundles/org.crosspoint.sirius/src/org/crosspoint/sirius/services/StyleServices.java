package org.crosspoint.sirius.services;

import java.util.stream.Collectors;
import org.crosspoint.diagram.geometry.NodeBoxes;
import org.crosspoint.diagram.style.Annotations;
import org.crosspoint.diagram.style.StreamVerdict;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Node;
import org.crosspoint.model.query.Names;
import org.crosspoint.sirius.bridge.SiriusDiagram;
import org.eclipse.emf.ecore.EObject;

/**
 * Labels and lines, from the current result. Styles call these with {@code service:}, never through AQL: layers copy
 * styles into the diagram, where Validate Diagram would not find the services.
 */
public final class StyleServices {
    /** For a node its name and figure, and for a link the figure alone, in the metric of the diagram's layer. */
    public String labelIn(Element element, EObject diagram) {
        String metric = new SiriusDiagram(diagram).metric();
        String figure = Findings.of(element).failures().contains(element)
                ? "failed"
                : Findings.of(element).annotations(metric).label(element);
        if (!(element instanceof Node node)) {
            return figure;
        }
        // The box has room for one figure, and a margin says more than any other.
        figure = Findings.of(node).verdictsAt(node).stream()
                .findFirst()
                .filter(any -> metric.equals(Annotations.OVERVIEW))
                .map(StreamVerdict::brief)
                .orElse(figure);
        String separator = NodeBoxes.carrier(node) == node ? "\n" : " ";
        return figure.isEmpty() ? Names.of(node) : Names.of(node) + separator + figure;
    }

    /** Whether it carries nothing, because it has failed or, for a link, a switch at one end has. */
    public boolean isOutOfService(Element element) {
        return element instanceof Link link
                ? Findings.of(link).failures().stops(link)
                : Findings.of(element).failures().contains(element);
    }

    public String tooltip(Element element) {
        return overview(element).tooltip(element)
                + Findings.of(element).verdictsAt(element).stream()
                        .map(verdict -> "\n" + verdict.full())
                        .collect(Collectors.joining());
    }

    public int borderWidth(Element element) {
        return overview(element).isBottleneck(element)
                        || !Findings.of(element).verdictsAt(element).isEmpty()
                ? 3
                : 1;
    }

    public int lineWidth(Element element) {
        return Findings.of(element)
                .widths()
                .filter(any -> element instanceof Link)
                .map(widths -> (int) Math.round(widths.of((Link) element)))
                .orElseGet(() -> borderWidth(element) + 1);
    }

    private static Annotations overview(Element element) {
        return Findings.of(element).annotations(Annotations.OVERVIEW);
    }
}
