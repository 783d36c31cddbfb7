package org.crosspoint.simulation.network;

/** What a switch can see of the traffic on its outputs, for adaptive routing. */
@FunctionalInterface
public interface Congestion {
    /** The flits that wait for a link or fill the buffers at its far end. */
    double flitsOn(int link);

    /** Whether a header of a class would have to wait for a channel of a lane. */
    default boolean isHeld(int lane, int messageClass) {
        return false;
    }
}
