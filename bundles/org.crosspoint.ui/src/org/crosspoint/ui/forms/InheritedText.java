package org.crosspoint.ui.forms;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.crosspoint.model.Group;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.support.Inheritance;
import org.crosspoint.model.units.InUnits;
import org.crosspoint.model.value.Numbers;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.ui.session.NetworkSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** What an empty field stands for: the value and where it comes from, as in {@code 2GHz (cpu_cluster)}. */
final class InheritedText {
    private final NetworkSession session;
    private final Inheritance inheritance;
    private @Nullable Map<String, Edge> edges;

    InheritedText(NetworkSession session) {
        this.session = session;
        inheritance = Inheritance.in(session.network());
    }

    String of(Parameter parameter, List<? extends EObject> owners) {
        return Objects.requireNonNullElse(Field.<EObject>common(owners, owner -> of(parameter, owner)), "various");
    }

    private String of(Parameter parameter, EObject owner) {
        if (!parameter.isOptional()
                && inheritance.giver(owner, parameter.name()).isEmpty()) {
            return "";
        }
        if (owner instanceof Network) {
            return InUnits.isScale(parameter) ? "such as " + (parameter.isWhole() ? "128" : "1GHz") : "automatic";
        }
        return inheritance
                .inherited(owner, parameter)
                .map(found ->
                        found.text() + " (" + (found.from() instanceof Group group ? Names.of(group) : "network") + ")")
                .orElseGet(() -> owner instanceof Link link ? byRule(parameter, link) : "none");
    }

    /** The link of a node follows a rule where the network has no value for it, and the graph has applied that rule. */
    private String byRule(Parameter parameter, Link link) {
        boolean latency = parameter.attribute() == Literals.LINK__LINK_LATENCY;
        if (!latency && parameter.attribute() != Literals.LINK__VIRTUAL_CHANNELS) {
            return "none";
        }
        Edge edge = link.eIsSet(parameter.attribute()) ? null : edges().get(link.getId());
        return edge == null
                ? "automatic"
                : Numbers.exact(latency ? edge.speed().ownLatency() : edge.virtualChannels()) + " (automatic)";
    }

    private Map<String, Edge> edges() {
        Map<String, Edge> known = edges;
        if (known == null) {
            Scenario scenario = session.overrides().isEmpty() ? session.scenario() : null;
            known = scenario == null
                    ? Map.of()
                    : scenario.graph().links().stream()
                            .collect(Collectors.toMap(edge -> edge.ref().id(), edge -> edge));
            edges = known;
        }
        return known;
    }
}
