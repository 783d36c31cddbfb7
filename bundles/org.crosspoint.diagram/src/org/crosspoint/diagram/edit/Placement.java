package org.crosspoint.diagram.edit;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.NodeBoxes;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.diagram.layout.AutoLayout;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Point;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.topology.generate.layout.Arrangement;

/** Writes places into the model. */
final class Placement {
    /** A bend this near to a node belongs to the way that its link leaves it, and moves with it. */
    private static final double REACH = 56;

    private Placement() {}

    /** Gives bounds to the nodes that have none, where they are drawn now. */
    static void pin(Network network) {
        AutoLayout.ofUnplaced(network).forEach(Placement::put);
    }

    static void layOut(Network network) {
        for (Node node : network.getNodes()) {
            node.setBounds(null);
            node.getPorts().forEach(port -> port.setOffset(null));
        }
        network.getLinks().forEach(link -> link.getBendpoints().clear());
        AutoLayout.asGenerated(network).ifPresentOrElse(Arrangement::write, () -> pin(network));
    }

    static void put(Node node, Vec centre) {
        if (node.getBounds() == null) {
            node.setBounds(XpnetFactory.eINSTANCE.createBounds());
        }
        centre.writeTo(node.getBounds());
    }

    static void move(Network network, Collection<? extends Node> nodes, Vec by) {
        Set<Node> moved = nodes.stream().map(NodeBoxes::carrier).collect(Collectors.toSet());
        for (Link link : network.getLinks()) {
            List<Box> movedEnds = Stream.of(link.getSource(), link.getTarget())
                    .filter(port -> port != null && moved.contains(port.getNode()))
                    .map(port -> box(port.getNode()).grown(REACH))
                    .toList();
            for (Point bend : link.getBendpoints()) {
                if (movedEnds.size() == 2
                        || movedEnds.size() == 1 && movedEnds.get(0).contains(Vec.of(bend))) {
                    Vec.of(bend).plus(by).writeTo(bend);
                }
            }
        }
        moved.forEach(node -> put(node, Vec.of(node.getBounds()).plus(by)));
        NodeBoxes.hosted(network).forEach((host, memory) -> {
            // A hosted memory needs no bounds, but any that it has should be right on the day that it loses its host.
            if (moved.contains(host) && memory.getBounds() != null) {
                put(memory, NodeBoxes.below(box(host)).centre());
            }
        });
    }

    private static Box box(Node node) {
        return NodeBoxes.at(node, Vec.of(node.getBounds()));
    }
}
