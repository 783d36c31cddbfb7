package org.crosspoint.diagram.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crosspoint.model.Element;
import org.crosspoint.model.Network;
import org.crosspoint.model.SourceOverride;
import org.crosspoint.model.Workload;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.support.Inheritance;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** The values that nodes and links have of their own, in place of those that they would inherit. */
public final class OwnValues {
    /** These say which element it is or where, or have a mark of their own. */
    private static final Set<String> UNMARKED = Set.of("number", "coordinates", "pinned", "failed", "clock");

    private final Map<Element, List<String>> settings = new HashMap<>();
    private final Map<EClass, List<Parameter>> parameters = new HashMap<>();

    public OwnValues(Network network) {
        Stream.<Element>concat(network.getNodes().stream(), network.getLinks().stream())
                .forEach(element -> add(element, element, ""));
        for (Workload workload : network.getWorkloads()) {
            String where = network.getWorkloads().size() > 1 ? " in " + Names.of(workload) : "";
            for (SourceOverride source : workload.getOverrides()) {
                if (source.getProcessor() != null) {
                    add(source.getProcessor(), source, where);
                }
            }
        }
    }

    public boolean has(Element element) {
        return settings.containsKey(element);
    }

    /** Such as {@code Own values: linkLatency=6, width=32}; empty if it has none. */
    public String describe(Element element) {
        return has(element) ? "Own values: " + String.join(", ", settings.get(element)) : "";
    }

    public List<Legend.Key> keys() {
        return settings.isEmpty()
                ? List.of()
                : List.of(new Legend.Key(Legend.Key.Kind.OWN_VALUES, "", settings.size() + " with own values"));
    }

    private void add(Element element, EObject owner, String where) {
        for (Parameter parameter : parameters.computeIfAbsent(owner.eClass(), Parameter::of)) {
            if (Inheritance.hasOwn(owner, parameter.attribute()) && !UNMARKED.contains(parameter.name())) {
                settings.computeIfAbsent(element, unused -> new ArrayList<>())
                        .add(parameter.name() + "=" + parameter.text(owner) + where);
            }
        }
    }
}
