package org.crosspoint.sirius.services;

import java.util.List;
import org.crosspoint.diagram.geometry.NetworkGeometry;
import org.crosspoint.model.Element;
import org.crosspoint.model.Group;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.support.Groups;
import org.eclipse.jdt.annotation.Nullable;

/** Which elements have a shape or line. A folded group stands in for whatever it holds. */
public final class ShapeServices {
    public List<Node> shownNodes(Network network) {
        return shown(network, network.getNodes());
    }

    public List<Link> shownLinks(Network network) {
        return shown(network, network.getLinks());
    }

    public List<Group> shownGroups(Network network) {
        NetworkGeometry geometry = Findings.of(network).geometry();
        return Groups.all(network).stream()
                .filter(group -> geometry.frame(group).isPresent())
                .toList();
    }

    public @Nullable Element shownSource(Link link) {
        return shown(link.getSource());
    }

    public @Nullable Element shownTarget(Link link) {
        return shown(link.getTarget());
    }

    private static @Nullable Element shown(@Nullable Port end) {
        return end == null
                ? null
                : Findings.of(end)
                        .geometry()
                        .hiding(end)
                        .map(Element.class::cast)
                        .orElse(end);
    }

    private static <T extends Element> List<T> shown(Network network, List<T> elements) {
        NetworkGeometry geometry = Findings.of(network).geometry();
        return elements.stream()
                .filter(element -> geometry.hiding(element).isEmpty())
                .toList();
    }
}
