package org.crosspoint.diagram.scene;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.settings.Settings;

/** The links and switches that are out of service, by id, so that those of a copy can be drawn on the original. */
public record Failures(Set<String> ids) {
    public static Failures of(Network network) {
        return new Failures(Networks.hardware(network).stream()
                .filter(Failures::isSetOn)
                .map(Element::getId)
                .collect(Collectors.toSet()));
    }

    /** With those that settings make, since a point of a study can fail what the file does not. */
    public static Failures of(Network network, List<Setting> settings) {
        List<Setting> failing = settings.stream()
                .filter(setting -> setting.name().endsWith("." + Literals.LINK__FAILED.getName()))
                .toList();
        return of(failing.isEmpty() ? network : Settings.apply(network, null, failing));
    }

    public static boolean isSetOn(Element element) {
        return element instanceof Link link && link.isFailed() || element instanceof Switch node && node.isFailed();
    }

    public boolean contains(Element element) {
        return ids.contains(element.getId());
    }

    /** Whether a link carries nothing, because it or a switch at one end has failed. */
    public boolean stops(Link link) {
        return contains(link)
                || Stream.of(link.getSource(), link.getTarget())
                        .anyMatch(port -> port != null && port.getNode() != null && contains(port.getNode()));
    }
}
