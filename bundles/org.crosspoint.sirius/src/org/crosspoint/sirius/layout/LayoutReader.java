package org.crosspoint.sirius.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosspoint.diagram.edit.Edits;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.NetworkGeometry;
import org.crosspoint.diagram.geometry.NodeBoxes;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.model.Bounds;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.Node;
import org.crosspoint.model.Port;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.sirius.bridge.Features;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;

/** Turns what the user has dragged in a GMF diagram into edits of the network, whose file keeps the layout. */
public final class LayoutReader {
    /** A link is drawn in a lane beside its bends. A point this near to one has not been dragged. */
    private static final double LANE_REACH = 8;

    private final NetworkGeometry geometry;
    private final Shapes shapes;
    private final Map<Node, Vec> moves = new LinkedHashMap<>();
    private final CompoundCommand edits = new CompoundCommand();

    private LayoutReader(Network network) {
        geometry = NetworkGeometry.of(network);
        shapes = new Shapes(geometry);
    }

    /**
     * Sirius drags ports and bends along with a node, and bends along with a port. Only the cause is taken over, since
     * the rest follows from it in the network too.
     *
     * @param changed the objects of the notation that a gesture has changed
     * @return a command that cannot execute if the network already agrees with them
     */
    public static Command read(Network network, Collection<EObject> changed) {
        var reader = new LayoutReader(network);
        List<EObject> bounds = heldAs("layoutConstraint", changed);
        bounds.forEach(
                box -> Notation.subject(box.eContainer(), Node.class).ifPresent(node -> reader.readNode(node, box)));
        reader.addMoves();
        if (reader.edits.isEmpty()) {
            bounds.forEach(box ->
                    Notation.subject(box.eContainer(), Port.class).ifPresent(port -> reader.readPort(port, box)));
        }
        if (bounds.stream()
                .allMatch(
                        box -> Notation.subject(box.eContainer(), EObject.class).isEmpty())) {
            heldAs("bendpoints", changed)
                    .forEach(bends -> Notation.subject(bends.eContainer(), Link.class)
                            .ifPresent(link -> reader.readLink(link, bends)));
        }
        return reader.edits;
    }

    private static List<EObject> heldAs(String feature, Collection<EObject> objects) {
        return objects.stream()
                .filter(object -> object.eContainer() != null && Features.value(object.eContainer(), feature) == object)
                .toList();
    }

    private void readNode(Node node, EObject bounds) {
        Box dragged = Notation.box(bounds);
        Box drawn = shapes.of(node);
        // Sirius writes -1 for a size that it is to choose.
        boolean sized = dragged.width() > 0 && dragged.height() > 0;
        if (sized && (dragged.width() != drawn.width() || dragged.height() != drawn.height())) {
            resize(node, dragged);
            return;
        }
        Vec by = Shapes.shrunk(dragged.topLeft().minus(drawn.topLeft()));
        Node carrier = NodeBoxes.carrier(node);
        if (by.length() > 0 && (carrier == node || !moves.containsKey(carrier))) {
            moves.put(carrier, by);
        }
    }

    /** A hosted memory takes its size from its host. */
    private void resize(Node node, Box dragged) {
        if (NodeBoxes.carrier(node) == node) {
            Vec size = Shapes.shrunk(new Vec(dragged.width(), dragged.height()));
            Bounds bounds = XpnetFactory.eINSTANCE.createBounds();
            Shapes.toNetwork(dragged.centre()).writeTo(bounds);
            bounds.setWidth(size.x());
            bounds.setHeight(size.y());
            edits.append(Edits.of((Network) node.eContainer(), "Resize", () -> node.setBounds(bounds)));
        }
    }

    /** Nodes that went the same way move as one, which takes the bends between them along. */
    private void addMoves() {
        var groups = new LinkedHashMap<Vec, List<Node>>();
        moves.forEach((node, by) ->
                groups.computeIfAbsent(by, unused -> new ArrayList<>()).add(node));
        groups.forEach((by, nodes) -> edits.append(Edits.move(nodes, by, false)));
    }

    private void readPort(Port port, EObject bounds) {
        Node node = port.getNode();
        Box dragged = Notation.box(bounds).moved(shapes.of(node).topLeft());
        if (!dragged.topLeft().equals(shapes.of(port).topLeft())) {
            edits.append(Edits.movePort(port, Shapes.toNetwork(dragged.centre())));
        }
    }

    private void readLink(Link link, EObject bendpoints) {
        List<Vec> offsets = Notation.offsetsFromSource(bendpoints);
        LayoutWriter.course(geometry, link)
                .filter(course -> offsets.size() >= 2)
                .ifPresent(course -> {
                    List<Vec> dragged =
                            inner(offsets).stream().map(course.get(0)::plus).toList();
                    if (!dragged.equals(inner(course))) {
                        List<Vec> bends = dragged.stream()
                                .map(point -> bendAt(link, Shapes.toNetwork(point)))
                                .toList();
                        edits.append(Edits.bend(link, bends));
                    }
                });
    }

    private static Vec bendAt(Link link, Vec place) {
        return link.getBendpoints().stream()
                .map(Vec::of)
                .filter(bend -> bend.distance(place) <= LANE_REACH)
                .min(Comparator.comparingDouble(place::distance))
                .orElse(place);
    }

    private static List<Vec> inner(List<Vec> points) {
        return points.subList(1, points.size() - 1);
    }
}
