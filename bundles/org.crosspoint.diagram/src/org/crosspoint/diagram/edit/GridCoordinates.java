package org.crosspoint.diagram.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.crosspoint.diagram.geometry.NetworkGeometry;
import org.crosspoint.model.Network;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;

/** Reads rows and columns off a drawing. */
final class GridCoordinates {
    /** Centres that are nearer than this in one direction stand in one line. */
    private static final double TOLERANCE = 28;

    private GridCoordinates() {}

    /** Row and column for each switch; one coordinate if all stand in one line. */
    static Map<Switch, List<Integer>> of(Network network) {
        NetworkGeometry geometry = NetworkGeometry.of(network);
        List<Switch> switches = Networks.nodes(network, Switch.class);
        Map<Switch, Integer> rows =
                lines(switches, node -> geometry.box(node).centre().y());
        Map<Switch, Integer> columns =
                lines(switches, node -> geometry.box(node).centre().x());
        var cells = new LinkedHashMap<Switch, List<Integer>>();
        var occupants = new HashMap<List<Integer>, Switch>();
        boolean oneRow = !rows.containsValue(1);
        boolean oneColumn = !columns.containsValue(1);
        for (Switch node : switches) {
            int row = rows.get(node);
            int column = columns.get(node);
            List<Integer> cell = oneRow ? List.of(column) : oneColumn ? List.of(row) : List.of(row, column);
            Switch other = occupants.put(cell, node);
            if (other != null) {
                throw new InputException(Names.of(other) + " and " + Names.of(node)
                        + " stand in the same row and column. Move the switches into clear rows and columns first.");
            }
            cells.put(node, cell);
        }
        return cells;
    }

    private static Map<Switch, Integer> lines(List<Switch> switches, ToDoubleFunction<Switch> place) {
        var lines = new HashMap<Switch, Integer>();
        int line = -1;
        double previous = Double.NEGATIVE_INFINITY;
        for (Switch node :
                switches.stream().sorted(Comparator.comparingDouble(place)).toList()) {
            if (place.applyAsDouble(node) - previous > TOLERANCE) {
                line++;
            }
            previous = place.applyAsDouble(node);
            lines.put(node, line);
        }
        return lines;
    }
}
