package org.crosspoint.topology.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetPackage;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.support.Cosmetics;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The parameters in which single nodes and links depart from the network, whichever the Ecore file lists. */
final class OwnValues {
    /** These say where a node is, not what it is like. */
    private static final List<EAttribute> ADDRESSES =
            List.of(XpnetPackage.Literals.NODE__NUMBER, XpnetPackage.Literals.SWITCH__COORDINATES);

    private OwnValues() {}

    /** Only the elements that have any. */
    static Map<ElementRef, Map<String, Object>> of(Network network) {
        var parameters = new HashMap<EClass, List<EAttribute>>();
        var found = new HashMap<ElementRef, Map<String, Object>>();
        Stream.<Element>concat(network.getNodes().stream(), network.getLinks().stream())
                .forEach(element -> {
                    for (EAttribute attribute : parameters.computeIfAbsent(element.eClass(), OwnValues::parametersOf)) {
                        if (element.eIsSet(attribute) && !repeatsNetwork(network, element, attribute)) {
                            found.computeIfAbsent(ElementRef.of(element), ref -> new HashMap<>())
                                    .put(attribute.getName(), element.eGet(attribute));
                        }
                    }
                });
        found.replaceAll((element, values) -> Map.copyOf(values));
        return found;
    }

    private static List<EAttribute> parametersOf(EClass type) {
        return Parameter.of(type).stream()
                .map(Parameter::attribute)
                .filter(attribute -> !ADDRESSES.contains(attribute) && !Cosmetics.isCosmetic(attribute))
                .toList();
    }

    /** The link of a processor or memory has defaults of its own, such as {@code ejectionLatency}. */
    private static boolean repeatsNetwork(Network network, Element element, EAttribute attribute) {
        EStructuralFeature inherited = network.eClass().getEStructuralFeature(attribute.getName());
        return inherited != null
                && element.eGet(attribute).equals(network.eGet(inherited))
                && !(element instanceof Link link && GraphBuilder.roleOf(link) != Edge.Role.NETWORK);
    }
}
