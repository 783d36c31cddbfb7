package org.crosspoint.topology.routing;

/** How a routing lets the traffic of the moment steer a message. */
public enum Adaptivity {
    /** Not at all: the routes are oblivious. */
    NONE,
    /** A header may leave its route by any adaptive channel that leads closer; the routes are the escape routes. */
    ESCAPE,
    /** A header takes the least congested of its hops. */
    LEAST_CONGESTED,
    /** A header takes the less congested of two hops drawn at random. */
    BETTER_OF_TWO,
    /** The first switch sends a message on a detour if that looks less congested. */
    DETOUR
}
