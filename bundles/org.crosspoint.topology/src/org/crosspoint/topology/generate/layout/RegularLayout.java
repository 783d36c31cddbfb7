package org.crosspoint.topology.generate.layout;

import java.util.Optional;
import org.crosspoint.model.Network;

/**
 * The textbook picture of a mesh, torus, flattened butterfly or dragonfly. It reads coordinates and links, never the
 * recipe, so the generators and the Layout command draw the same.
 */
public final class RegularLayout {
    private RegularLayout() {}

    /** Empty if the network is none of these. */
    public static Optional<Arrangement> of(Network network) {
        return Lattice.of(network).flatMap(lattice -> {
            if (DragonflyLayout.fits(lattice)) {
                return Optional.of(DragonflyLayout.of(lattice));
            }
            return GridLayout.fits(lattice) ? Optional.of(GridLayout.of(lattice)) : Optional.empty();
        });
    }

    /** Lays out a network that has just been generated as one of these. */
    public static void place(Network network) {
        of(network).orElseThrow().write();
    }
}
