package org.crosspoint.topology.generate.layout;

import java.util.List;
import org.crosspoint.model.Node;

/**
 * The room that each switch of a grid has, and where its nodes stand in it: a single one at the lower right, and
 * several in the corners, clear of the links along the row and the column.
 */
final class Cell {
    private static final Spot SINGLE = new Spot(80, 56);
    private static final Spot SINGLE_CELL = new Spot(176, 160);
    private static final Spot SINGLE_WRAP = new Spot(50, 44);
    private static final Spot CROWDED_WRAP = new Spot(32, 32);
    private static final double NODE_PITCH = 72;
    private static final double CLEARANCE = 16;
    private static final double BETWEEN_CELLS = 32;

    /** The signs of x and y, in reading order. */
    private static final List<Spot> CORNERS =
            List.of(new Spot(-1, -1), new Spot(1, -1), new Spot(-1, 1), new Spot(1, 1));

    private final boolean single;
    private final List<Spot> corners;
    private final int perCorner;

    /** From the switch to the middle of the nearest node of a corner. */
    private final Spot nearest;

    /** @param reach how far arcs stray from a column (x) and from a row (y) */
    Cell(Lattice lattice, Spot reach) {
        int nodes = Math.max(1, lattice.concentration());
        single = nodes == 1 && reach.length() == 0;
        if (nodes == 1) {
            corners = CORNERS.subList(3, 4);
        } else if (lattice.sides().size() > 2) {
            // The links of the third dimension run through the other two.
            corners = List.of(CORNERS.get(0), CORNERS.get(3));
        } else {
            corners = nodes == 2 || lattice.isRow() ? CORNERS.subList(2, 4) : CORNERS;
        }
        perCorner = (nodes + corners.size() - 1) / corners.size();
        double margin = CLEARANCE + Places.HALF_WIDTH;
        nearest = new Spot(
                Places.onGrid(Math.max(CROWDED_WRAP.x(), reach.x()) + margin),
                Places.onGrid(Math.max(CROWDED_WRAP.y(), reach.y()) + margin + (perCorner > 1 ? CLEARANCE : 0)));
    }

    /** From one switch to the next along the row (x) and down the column (y). */
    Spot size() {
        if (single) {
            return SINGLE_CELL;
        }
        double edge = Places.HALF_WIDTH + BETWEEN_CELLS / 2;
        var half = nearest.plus(new Spot(edge + (perCorner - 1) * NODE_PITCH, edge));
        return corners.size() == 1 ? half.plus(nearest).minus(new Spot(edge, edge)) : half.times(2);
    }

    /** How far to the left of its column (x) or above its row (y) a wrap-around link runs. */
    Spot wrapLane() {
        return single ? SINGLE_WRAP : CROWDED_WRAP;
    }

    void put(List<Node> terminals, Spot hub, Arrangement arrangement) {
        for (int i = 0; i < terminals.size(); i++) {
            Spot corner = corners.get(i / perCorner);
            int outwards = corner.x() > 0 ? i % perCorner : perCorner - 1 - i % perCorner;
            Spot middle =
                    hub.plus(new Spot(corner.x() * (nearest.x() + outwards * NODE_PITCH), corner.y() * nearest.y()));
            arrangement.put(terminals.get(i), single ? hub.plus(SINGLE) : Places.centreOfTerminal(middle));
            if (perCorner > 1) {
                // A straight line to an outer node would cross the inner ones.
                arrangement.leadThrough(
                        terminals.get(i), middle.minus(new Spot(0, corner.y() * (Places.HALF_WIDTH + CLEARANCE))));
            }
        }
    }
}
