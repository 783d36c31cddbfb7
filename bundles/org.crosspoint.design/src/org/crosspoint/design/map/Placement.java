package org.crosspoint.design.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosspoint.model.Bounds;
import org.crosspoint.model.Link;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.RouteEntry;
import org.crosspoint.model.XpnetPackage.Literals;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A rearrangement of the processors and memories of a network. It refers to them only by id, so one that was found on
 * a copy can be applied to the original.
 *
 * @param moves for each node that moves, the node whose place it takes
 * @param linksStay whether the settings of a node's links, such as a width, belong to the place and not to the node
 */
public record Placement(Map<String, String> moves, boolean linksStay) {
    /** A copy of the network with the nodes moved. */
    public Network appliedTo(Network network) {
        Network copy = Networks.copy(network);
        applyTo(copy);
        return copy;
    }

    /**
     * Moves the nodes in the network itself, on the diagram too, and keeps the meaning of every workload and of the
     * routing table. It makes only ordinary EMF changes, so inside a recording command it is one undoable edit.
     *
     * @return the nodes that moved
     * @throws InputException before anything is changed, if the nodes or their links are no longer the same
     */
    public List<Node> applyTo(Network network) {
        if (moves.isEmpty()) {
            return List.of();
        }
        var places = new HashMap<String, Place>();
        network.getNodes().stream()
                .filter(node -> moves.containsKey(node.getId()))
                .forEach(node -> places.put(node.getId(), Place.of(node)));
        if (places.size() < moves.size()
                || moves.keySet().stream()
                        .anyMatch(id -> !places.get(id)
                                .shape()
                                .equals(places.get(moves.get(id)).shape()))) {
            throw new InputException("The network has changed since this placement was found. Place it again.");
        }
        PatternsOfPlaces.freeze(network);
        // Everything is read before anything is written, since each place is both left and taken.
        var writes = new ArrayList<Runnable>();
        var successors = new HashMap<Node, Node>();
        List<Node> moved = network.getNodes().stream()
                .filter(node -> moves.containsKey(node.getId()))
                .toList();
        for (Node node : moved) {
            Place to = places.get(moves.get(node.getId()));
            plan(places.get(node.getId()), to, writes);
            successors.put(to.node(), node);
        }
        Map<Node, Node> hosted = new HashMap<>();
        for (Memory memory : Networks.nodes(network, Memory.class)) {
            if (memory.getHost() != null && moves.containsKey(memory.getHost().getId())) {
                hosted.put(memory.getHost(), memory);
                planShift(
                        memory, places.get(moves.get(memory.getHost().getId())).node(), writes);
            }
        }
        Regions.pass(network, successors);
        writes.forEach(Runnable::run);
        for (RouteEntry row : network.getRoutingTable()) {
            row.setSource(successor(row.getSource(), successors, hosted));
            row.setDestination(successor(row.getDestination(), successors, hosted));
        }
        return moved;
    }

    /** Links keep their switches and corners, and are plugged into the node that comes. */
    private void plan(Place from, Place to, List<Runnable> writes) {
        carry(to.node(), from.node(), Literals.NODE__BOUNDS, writes);
        for (int i = 0; i < from.ports().size(); i++) {
            Port own = from.ports().get(i);
            Port left = to.ports().get(i);
            carry(left, own, Literals.PORT__OFFSET, writes);
            left.getOutgoing().forEach(link -> writes.add(() -> link.setSource(own)));
            left.getIncoming().forEach(link -> writes.add(() -> link.setTarget(own)));
        }
        List<Link> ownLinks = from.links();
        List<Link> newLinks = to.links();
        for (int i = 0; i < ownLinks.size() && !linksStay; i++) {
            for (EStructuralFeature setting : settingsOfLinks()) {
                carry(ownLinks.get(i), newLinks.get(i), setting, writes);
            }
        }
    }

    /** What describes a node's own interface. A failure is the place's. */
    static List<EStructuralFeature> settingsOfLinks() {
        return Literals.LINK.getEAllAttributes().stream()
                .filter(attribute -> attribute != Literals.ELEMENT__ID && attribute != Literals.LINK__FAILED)
                .map(EStructuralFeature.class::cast)
                .toList();
    }

    private static void carry(EObject from, EObject to, EStructuralFeature feature, List<Runnable> writes) {
        Object value = from.eGet(feature) instanceof List<?> list ? List.copyOf(list) : from.eGet(feature);
        if (from.eIsSet(feature)) {
            Object own = value instanceof EObject part ? EcoreUtil.copy(part) : value;
            writes.add(() -> to.eSet(feature, own));
        } else if (to.eIsSet(feature)) {
            writes.add(() -> to.eUnset(feature));
        }
    }

    /** A hosted memory needs no bounds, but any that it has stay beside its host. */
    private static void planShift(Memory memory, Node left, List<Runnable> writes) {
        Bounds own = memory.getBounds();
        Bounds from = memory.getHost().getBounds();
        Bounds to = left.getBounds();
        if (own != null && from != null && to != null) {
            double x = own.getX() + to.getX() - from.getX();
            double y = own.getY() + to.getY() - from.getY();
            writes.add(() -> own.setX(x));
            writes.add(() -> own.setY(y));
        }
    }

    /** The rows of a table lead to places, so they pass to the node that comes. */
    private static @Nullable Node successor(@Nullable Node named, Map<Node, Node> successors, Map<Node, Node> hosted) {
        Node comer = named == null ? null : successors.get(Place.carrier(named));
        if (comer == null) {
            return named;
        }
        return named instanceof Memory ? hosted.getOrDefault(comer, comer) : comer;
    }
}
