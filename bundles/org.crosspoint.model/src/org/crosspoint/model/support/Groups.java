package org.crosspoint.model.support;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosspoint.model.Group;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Who is in which group. A hosted memory is in the group of its host, whatever the lists of members say. */
public final class Groups {
    /** How many groups may lie one within another. */
    public static final int DEEPEST = 32;

    private Groups() {}

    /** Every group of a network, each before those within it. */
    public static List<Group> all(Network network) {
        return withInner(network.getGroups());
    }

    /** Some groups, each followed by all that lie within it. */
    public static List<Group> withInner(Collection<Group> groups) {
        var found = new ArrayList<Group>();
        for (Group group : groups) {
            found.add(group);
            found.addAll(withInner(group.getGroups()));
        }
        return found;
    }

    public static @Nullable Group parent(Group group) {
        return group.eContainer() instanceof Group outer ? outer : null;
    }

    /** A group and then those around it, the outermost last; none for null. */
    public static List<Group> outwardsFrom(@Nullable Group innermost) {
        var found = new ArrayList<Group>();
        for (Group group = innermost; group != null; group = parent(group)) {
            found.add(group);
        }
        return found;
    }

    /** The innermost group that is, or is around, both. Null stands for the network. */
    public static @Nullable Group common(@Nullable Group one, @Nullable Group other) {
        Group group = one;
        while (group != null && !isWithin(other, group)) {
            group = parent(group);
        }
        return group;
    }

    /** Whether a group is the outer one or lies anywhere inside it. */
    public static boolean isWithin(@Nullable Group group, Group outer) {
        return group != null && EcoreUtil.isAncestor(outer, group);
    }

    /** The innermost group of one node. This searches, so ask {@link #byNode} about many. */
    public static Optional<Group> of(Node node) {
        Node listed = listedAs(node);
        return node.eContainer() instanceof Network network
                ? all(network).stream()
                        .filter(group -> group.getMembers().contains(listed))
                        .findFirst()
                : Optional.empty();
    }

    /** The innermost group of each node that has one. */
    public static Map<Node, Group> byNode(Network network) {
        var listed = new HashMap<Node, Group>();
        all(network).forEach(group -> group.getMembers().forEach(node -> listed.putIfAbsent(node, group)));
        var found = new HashMap<Node, Group>();
        for (Node node : listed.isEmpty() ? List.<Node>of() : network.getNodes()) {
            Group group = listed.get(listedAs(node));
            if (group != null) {
                found.put(node, group);
            }
        }
        return found;
    }

    /** The nodes anywhere inside a group, in the order of the file. */
    public static List<Node> nodesIn(Group group) {
        EObject root = EcoreUtil.getRootContainer(group);
        if (!(root instanceof Network network)) {
            return List.of();
        }
        Map<Node, Group> groups = byNode(network);
        return network.getNodes().stream()
                .filter(node -> isWithin(groups.get(node), group))
                .toList();
    }

    private static Node listedAs(Node node) {
        return node instanceof Memory memory && memory.getHost() != null ? memory.getHost() : node;
    }
}
