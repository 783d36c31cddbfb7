package org.crosspoint.diagram.scene;

import java.util.List;
import org.crosspoint.diagram.geometry.Box;
import org.crosspoint.diagram.geometry.Vec;
import org.crosspoint.diagram.style.Rgb;
import org.crosspoint.model.Node;

/**
 * A node as it is drawn.
 *
 * @param joined whether it is a memory that is joined to its host
 * @param wires the places of a crossbar's ports, whose wires are drawn across it; empty for other nodes
 */
public record NodeFigure(
        Node node, Box box, Rgb fill, String name, String value, String detail, boolean joined, List<Vec> wires) {}
