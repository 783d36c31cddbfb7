package org.crosspoint.solver.open;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A way into a station: from another through a switch, or from the node at which its link starts.
 *
 * @param from null for the way from a node
 * @param place where {@link Leg} counts its traffic
 * @param crossing numbers the pairs of a wire in and a wire out
 */
record Turn(int index, @Nullable Station from, Station to, int place, int crossing) {}
