package org.crosspoint.diagram.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.NetworkGeometry;
import org.crosspoint.diagram.geometry.NodeBoxes;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.Switch;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Ids;
import org.crosspoint.model.query.Networks;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Lifts parts out of one network and sets them into another. */
final class Fragments {
    private static final double GAP = 16;

    private Fragments() {}

    static Network copy(Collection<? extends EObject> objects) {
        Network fragment = XpnetFactory.eINSTANCE.createNetwork();
        Set<Node> chosen = objects.stream()
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .collect(Collectors.toSet());
        if (chosen.isEmpty() || !(chosen.iterator().next().eContainer() instanceof Network network)) {
            return fragment;
        }
        List<Node> nodes = network.getNodes().stream()
                .filter(node -> chosen.contains(node) || chosen.contains(NodeBoxes.carrier(node)))
                .toList();
        List<Link> links = network.getLinks().stream()
                .filter(link -> Stream.of(link.getSource(), link.getTarget())
                        .allMatch(port -> port != null && chosen.contains(port.getNode())))
                .toList();
        // References that lead out of the fragment are dropped, not kept.
        var copier = new EcoreUtil.Copier(true, false);
        fragment.getNodes().addAll(copier.copyAll(nodes));
        fragment.getLinks().addAll(copier.copyAll(links));
        copier.copyReferences();
        NetworkGeometry geometry = NetworkGeometry.of(network);
        for (Node node : nodes) {
            Node copy = (Node) copier.get(node);
            if (NodeBoxes.carrier(copy) == copy) {
                Placement.put(copy, geometry.box(node).centre());
            }
            for (Port port : node.getPorts()) {
                if (!Wiring.isUnused(port) && Wiring.isUnused((Port) copier.get(port))) {
                    EcoreUtil.remove(copier.get(port));
                }
            }
        }
        return fragment;
    }

    /** Moves the content of the fragment into the network, and returns its nodes. */
    static List<Node> insert(Network network, Network fragment, @Nullable Vec centre) {
        boolean takesOver = network.getNodes().isEmpty() && fragment.getRecipe() != null;
        Placement.pin(fragment);
        Placement.move(fragment, fragment.getNodes(), shift(network, fragment, centre));
        dropClashingCoordinates(network, fragment);
        var newcomers = new NewNodes(network);
        newcomers.adopt(fragment);
        List<Node> nodes = List.copyOf(fragment.getNodes());
        network.getNodes().addAll(nodes);
        network.getLinks().addAll(List.copyOf(fragment.getLinks()));
        if (takesOver) {
            takeSettings(network, fragment, newcomers.ids());
        }
        return nodes;
    }

    private static void takeSettings(Network network, Network generated, Ids ids) {
        for (EAttribute setting : network.eClass().getEAllAttributes()) {
            boolean isText = setting.getEAttributeType().getInstanceClass() == String.class;
            if (!isText || !network.eIsSet(setting)) {
                network.eSet(setting, generated.eGet(setting));
            }
        }
        network.setRecipe(generated.getRecipe());
        if (network.getWorkloads().isEmpty()) {
            List.copyOf(generated.getWorkloads())
                    .forEach(workload -> network.getWorkloads().add(ids.assign(workload)));
        }
    }

    /** To the place asked for; otherwise straight down until the fragment covers no node. */
    private static Vec shift(Network network, Network fragment, @Nullable Vec centre) {
        Box extent = NetworkGeometry.of(fragment).extent();
        if (centre != null) {
            return centre.minus(extent.centre()).snapped();
        }
        NetworkGeometry geometry = NetworkGeometry.of(network);
        List<Box> fromTheTop = network.getNodes().stream()
                .map(geometry::box)
                .sorted(Comparator.comparingDouble(Box::top))
                .toList();
        double down = 0;
        for (Box box : fromTheTop) {
            if (box.grown(GAP - 1).intersects(extent.moved(new Vec(0, down)))) {
                down = Math.ceil((box.bottom() + GAP - extent.top()) / Vec.GRID) * Vec.GRID;
            }
        }
        return new Vec(0, down);
    }

    private static void dropClashingCoordinates(Network network, Network fragment) {
        Set<List<Integer>> taken = Networks.nodes(network, Switch.class).stream()
                .map(node -> List.copyOf(node.getCoordinates()))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toSet());
        List<Switch> added = Networks.nodes(fragment, Switch.class);
        if (added.stream().anyMatch(node -> taken.contains(List.copyOf(node.getCoordinates())))) {
            added.forEach(node -> node.getCoordinates().clear());
        }
    }
}
