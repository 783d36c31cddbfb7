package org.crosspoint.model.support;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crosspoint.model.Group;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Switch;
import org.crosspoint.model.Switching;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.parameter.Parameter;
import org.crosspoint.model.units.InUnits;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where a node, link or group gets a value that it does not have itself: from the innermost group that has a parameter
 * of that name, and otherwise from the network. A link is in the groups that hold both its ends.
 */
public final class Inheritance {
    /** For a few questions about any network. Each searches the groups. */
    public static final Inheritance SEARCHING =
            new Inheritance(node -> Groups.of(node).orElse(null));

    private static final List<Parameter> OF_GROUPS = Parameter.of(Literals.GROUP);

    /**
     * A value that is inherited.
     *
     * @param from a group or the network
     * @param parameter the one that holds it there, which for the link of a node may have another name
     */
    public record Inherited(EObject from, Parameter parameter) {
        /** As it was typed, with its unit. */
        public String text() {
            return parameter.text(from);
        }
    }

    private final Function<Node, @Nullable Group> groups;

    private Inheritance(Function<Node, @Nullable Group> groups) {
        this.groups = groups;
    }

    /** For many questions about one network, as long as no node changes its group. */
    public static Inheritance in(Network network) {
        Map<Node, Group> byNode = Groups.byNode(network);
        return new Inheritance(node -> byNode.get(node));
    }

    /** The parameters to which a group itself gives a value. */
    public static List<Parameter> givenBy(Group group) {
        return OF_GROUPS.stream()
                .filter(parameter -> group.eIsSet(parameter.attribute()))
                .toList();
    }

    /** Whether an element has a value of its own, which comes before any that it could inherit. */
    public static boolean hasOwn(EObject element, EStructuralFeature attribute) {
        return element.eIsSet(attribute)
                || InUnits.text(element, attribute.getName()).isPresent()
                || element instanceof Memory memory && memory.getOwnDefaults().contains(attribute.getName());
    }

    /** Makes a group's value, as it was typed, the element's own. Its attribute may then need to be derived again. */
    public static void handDown(Group group, String name, EObject element) {
        EStructuralFeature own = element.eClass().getEStructuralFeature(name);
        element.eSet(own, group.eGet(Literals.GROUP.getEStructuralFeature(name)));
        InUnits.keep(element, name, InUnits.text(group, name).orElse(null));
        if (element instanceof Memory memory && !hasOwn(memory, own)) {
            memory.getOwnDefaults().add(name);
        }
    }

    /** The innermost group around a node, link or group. */
    public @Nullable Group groupOf(EObject element) {
        if (element instanceof Link link) {
            return Groups.common(groupAt(link.getSource()), groupAt(link.getTarget()));
        }
        if (element instanceof Group group) {
            return Groups.parent(group);
        }
        return element instanceof Node node ? groups.apply(node) : null;
    }

    /** The group whose value is in force at an element: none if that has its own, or has no such parameter. */
    public Optional<Group> giver(EObject element, String name) {
        EStructuralFeature own = element.eClass().getEStructuralFeature(name);
        return own == null || hasOwn(element, own) ? Optional.empty() : nearest(element, name);
    }

    /** The element's own value, or else its group's. With neither it is what the unset attribute holds. */
    public @Nullable Object value(EObject element, EAttribute attribute) {
        Optional<Group> giver = groupOf(element) == null ? Optional.empty() : giver(element, attribute.getName());
        return giver.isPresent()
                ? giver.get().eGet(Literals.GROUP.getEStructuralFeature(attribute.getName()))
                : element.eGet(attribute);
    }

    /**
     * What an element has, or would have, without a value of its own. It is empty where nothing gives one, and where
     * the value follows from a rule that the help of the network's parameter states, as for {@code nodeChannels}.
     */
    public Optional<Inherited> inherited(EObject element, Parameter parameter) {
        String name = parameter.name();
        Optional<Group> group = nearest(element, name);
        if (group.isPresent()) {
            return Parameter.find(Literals.GROUP, name).map(held -> new Inherited(group.get(), held));
        }
        boolean inherits = element instanceof Node || element instanceof Link || element instanceof Group;
        if (!inherits || !(EcoreUtil.getRootContainer(element) instanceof Network network)) {
            return Optional.empty();
        }
        return Parameter.find(Literals.NETWORK, element instanceof Link link ? nameFor(link, name, network) : name)
                .map(held -> new Inherited(network, held))
                .filter(found -> !found.text().isEmpty());
    }

    private Optional<Group> nearest(EObject element, String name) {
        if (OF_GROUPS.stream().noneMatch(parameter -> parameter.name().equals(name))) {
            return Optional.empty();
        }
        EStructuralFeature held = Literals.GROUP.getEStructuralFeature(name);
        return Groups.outwardsFrom(groupOf(element)).stream()
                .filter(group -> hasOwn(group, held))
                .findFirst();
    }

    private @Nullable Group groupAt(@Nullable Port port) {
        return port == null || port.getNode() == null ? null : groups.apply(port.getNode());
    }

    /** The network has other defaults for the links of processors and memories. */
    private static String nameFor(Link link, String name, Network network) {
        boolean ejects = !isAtSwitch(link.getTarget());
        if (!ejects && isAtSwitch(link.getSource())) {
            return name;
        }
        boolean asOtherLinks =
                network.getSwitching() == Switching.STORE_AND_FORWARD && network.getEjectionLatency() == null;
        return switch (name) {
            case "virtualChannels" -> "nodeChannels";
            case "linkLatency" -> !ejects ? "injectionLatency" : asOtherLinks ? name : "ejectionLatency";
            default -> name;
        };
    }

    private static boolean isAtSwitch(@Nullable Port port) {
        return port != null && port.getNode() instanceof Switch;
    }
}
