package org.crosspoint.topology.generate.layout;

import java.util.List;
import org.crosspoint.model.Node;
import org.crosspoint.model.Switch;

/**
 * The groups stand round a circle, clockwise from the top, with gaps between them. Global links cross the circle,
 * local ones arch just inside it, and the nodes stand outside it in two staggered rings.
 */
final class DragonflyLayout {
    private static final double SLOT = 60;
    private static final double LEAST_PITCH = 104;
    private static final double LEAST_RADIUS = 104;
    private static final double TO_CORNER = 56;
    private static final double TO_NODES = 112;
    private static final double BETWEEN_RINGS = 96;

    /** The gap between two groups, in distances between switches. */
    private static final double GAP = 1;

    private final Lattice lattice;
    private final Arrangement arrangement = new Arrangement();
    private final int concentration;
    private final double radius;

    /** The angle between two switches of a group. */
    private final double turn;

    private DragonflyLayout(Lattice lattice) {
        this.lattice = lattice;
        concentration = lattice.concentration();
        turn = 2 * Math.PI / (lattice.side(1) * (lattice.side(0) + GAP));
        radius = Math.max(LEAST_RADIUS, Math.max(LEAST_PITCH, concentration * SLOT) / turn);
    }

    /**
     * Whether there are as many connections between the rows as pairs of rows, and they are no grid's: some also
     * change the column, or there is only one.
     */
    static boolean fits(Lattice lattice) {
        long groups = lattice.side(1);
        if (lattice.sides().size() != 2 || groups < 3) {
            return false;
        }
        long joined = lattice.hops().stream()
                .filter(hop -> hop.span(1) > 0)
                .map(hop -> List.of(Lattice.coordinate(hop.from(), 1), hop.span(1)))
                .distinct()
                .count();
        // One that has lost a few links is still best drawn as a dragonfly.
        boolean complete = joined >= 0.9 * groups * (groups - 1) / 2;
        return complete && (lattice.side(0) == 1 || !GridLayout.fits(lattice));
    }

    static Arrangement of(Lattice lattice) {
        var layout = new DragonflyLayout(lattice);
        lattice.switches().forEach(layout::put);
        lattice.hops().stream()
                .filter(hop -> hop.span(1) == 0 && Math.abs(hop.span(0)) > 1)
                .forEach(layout::arch);
        return layout.arrangement;
    }

    private void put(Switch node) {
        arrangement.put(node, Spot.polar(radius, angle(node)));
        List<Node> terminals = lattice.terminals().get(node);
        for (int i = 0; i < terminals.size(); i++) {
            double angle = angle(node) + Places.centred(i, terminals.size()) * SLOT / radius;
            int ring = concentration == 1 ? 0 : (Lattice.coordinate(node, 0) * concentration + i) % 2;
            Spot middle = Spot.polar(radius + TO_NODES + ring * BETWEEN_RINGS, angle);
            arrangement.put(terminals.get(i), Places.centreOfTerminal(middle));
            if (terminals.size() > 1) {
                arrangement.leadThrough(terminals.get(i), Spot.polar(radius + TO_CORNER, angle));
            }
        }
    }

    private void arch(Lattice.Hop hop) {
        double middle = (angle(hop.from()) + angle(hop.to())) / 2;
        arrangement.arc(hop, Spot.polar(-Arrangement.arcHeight(Math.abs(hop.span(0))), middle));
    }

    private double angle(Switch node) {
        double place = Lattice.coordinate(node, 1) * (lattice.side(0) + GAP)
                + Places.centred(Lattice.coordinate(node, 0), lattice.side(0));
        return place * turn - Math.PI / 2;
    }
}
