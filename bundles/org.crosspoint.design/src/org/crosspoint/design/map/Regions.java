package org.crosspoint.design.map;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.crosspoint.model.Group;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.support.Groups;
import org.crosspoint.model.support.Inheritance;

/**
 * The groups that hold switches, such as chiplets. They are parts of the network, so a node that moves joins the one
 * that it comes to. A group of nodes alone keeps its members.
 */
final class Regions {
    private final Map<Node, Group> groups;
    private final Set<Group> regions = new HashSet<>();

    Regions(Network network) {
        groups = Groups.byNode(network);
        groups.forEach(
                (node, group) -> regions.addAll(node instanceof Switch ? Groups.outwardsFrom(group) : List.of()));
    }

    /** @param successors for each node that leaves its place, the one that takes it */
    static void pass(Network network, Map<Node, Node> successors) {
        var before = new Regions(network);
        var joins = new HashMap<Node, Optional<Group>>();
        successors.forEach((leaver, comer) -> {
            Optional<Group> own = Optional.ofNullable(before.groups.get(comer));
            if (own.equals(before.around(comer)) && !own.equals(before.around(leaver))) {
                joins.put(comer, before.around(leaver));
            }
        });
        Groups.all(network).forEach(group -> group.getMembers().removeAll(joins.keySet()));
        for (Node node : network.getNodes()) {
            joins.getOrDefault(node, Optional.empty())
                    .ifPresent(group -> group.getMembers().add(node));
        }
    }

    /** What the regions at a node's place give to processors and memories. No move may change that. */
    Map<String, String> valuesAt(Node node) {
        var values = new TreeMap<String, String>();
        for (Group group : Groups.outwardsFrom(around(node).orElse(null))) {
            Inheritance.givenBy(group).stream()
                    .filter(parameter -> Literals.MEMORY.getEStructuralFeature(parameter.name()) != null
                            || Literals.PROCESSOR.getEStructuralFeature(parameter.name()) != null)
                    .forEach(parameter -> values.putIfAbsent(parameter.name(), parameter.text(group)));
        }
        return values;
    }

    private Optional<Group> around(Node node) {
        return Groups.outwardsFrom(groups.get(node)).stream()
                .filter(regions::contains)
                .findFirst();
    }
}
