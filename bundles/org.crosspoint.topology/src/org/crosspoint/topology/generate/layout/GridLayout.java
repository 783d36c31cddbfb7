package org.crosspoint.topology.generate.layout;

import java.util.ArrayList;
import java.util.List;
import org.crosspoint.model.Switch;

/**
 * Rows and columns. A third dimension recedes to the upper right, as in the usual picture of a cube, and further ones
 * repeat that block. A wrap-around link runs back beside its ring, and the long links of a flattened butterfly arch
 * over the switches that they pass, on alternate sides.
 */
final class GridLayout {
    private static final double WRAP_BEYOND = 64;
    private static final int AXES_WITH_BENDS = 3;

    /** Blocks are set a little askew, so that the links between them do not run along rows and columns. */
    private static final double SKEW = 64;

    private final Lattice lattice;
    private final Arrangement arrangement = new Arrangement();

    /** Whether some link is longer than a step and yet no wrap-around link. */
    private final boolean arched;

    private final Cell cell;
    private final List<Spot> steps;

    private GridLayout(Lattice lattice) {
        this.lattice = lattice;
        arched = lattice.hops().stream().anyMatch(hop -> {
            int axis = hop.axes()[0];
            return Math.abs(hop.span(axis)) > 1 && Math.abs(hop.span(axis)) < lattice.side(axis) - 1;
        });
        cell = new Cell(lattice, new Spot(reach(1), reach(0)));
        steps = steps();
    }

    /** Whether every link between switches runs along one axis. */
    static boolean fits(Lattice lattice) {
        return lattice.hops().stream().allMatch(hop -> hop.axes().length == 1);
    }

    static Arrangement of(Lattice lattice) {
        var layout = new GridLayout(lattice);
        lattice.switches().forEach(layout::put);
        lattice.hops().forEach(layout::bend);
        return layout.arrangement;
    }

    private double reach(int axis) {
        return arched && !lattice.isRow() && lattice.side(axis) > 2 ? Math.abs(bulge(lattice.side(axis) - 1)) : 0;
    }

    /** Towards the top or left. A single row has its nodes below it, and all the room above for its arcs. */
    private double bulge(int span) {
        return Arrangement.arcHeight(span) * (lattice.isRow() ? 4 : span % 2 == 0 ? 1.5 : -1.5);
    }

    /** How far one step along each axis leads on the page. */
    private List<Spot> steps() {
        double column = cell.size().x();
        double row = cell.size().y();
        int cells = lattice.side(2);
        var all =
                new ArrayList<>(List.of(new Spot(cells * column, 0), new Spot(0, cells * row), new Spot(column, -row)));
        double across = (lattice.side(0) * cells + 1) * column;
        double down = (lattice.side(1) * cells + 1) * Math.max(column, row);
        for (int axis = 3; axis < lattice.sides().size(); axis += 2) {
            all.add(new Spot(across, SKEW));
            all.add(new Spot(SKEW, down));
            across *= lattice.side(axis);
            down *= lattice.side(axis + 1);
        }
        return all;
    }

    private void put(Switch node) {
        var centre = new Spot(0, 0);
        for (int axis = 0; axis < lattice.sides().size(); axis++) {
            centre = centre.plus(steps.get(axis).times(Lattice.coordinate(node, axis)));
        }
        arrangement.put(node, centre);
        cell.put(lattice.terminals().get(node), centre, arrangement);
    }

    private void bend(Lattice.Hop hop) {
        int axis = hop.axes()[0];
        int span = Math.abs(hop.span(axis));
        if (span > 1 && axis < AXES_WITH_BENDS) {
            Spot along = steps.get(axis).unit();
            var aside = new Spot(-Math.abs(along.y()), -Math.abs(along.x()));
            if (arched) {
                arrangement.arc(hop, aside.times(bulge(span)));
            } else {
                bendRound(hop, along.times(Integer.signum(hop.span(axis))), aside);
            }
        }
    }

    /** Out past the end of the ring, back along its upper or left side, and in at the other end. */
    private void bendRound(Lattice.Hop hop, Spot along, Spot side) {
        Spot aside = new Spot(
                        side.x() * cell.wrapLane().x(),
                        side.y() * cell.wrapLane().y())
                .rounded();
        Spot beyond = along.times(WRAP_BEYOND).rounded();
        Spot out = arrangement.at(hop.from()).minus(beyond);
        Spot in = arrangement.at(hop.to()).plus(beyond);
        arrangement.bend(hop.link(), List.of(out, out.plus(aside), in.plus(aside), in));
    }
}
