package org.crosspoint.topology.routing;

/** Chooses the next links of a message from where it is, its phase and its destination. */
interface RoutingRule {
    /** A rule remembers one bit of a message's past. Every message starts in phase 0. */
    int PHASES = 2;

    /** The choices of all messages to one destination. */
    interface Chooser {
        /** Offers the equally good next links, in the order of their indices; none if there is no way on. */
        void choose(int vertex, int phase, Choices choices);

        /** Whether it is plain that no route starts here, as for most switches of a multistage network. */
        default boolean isDeadEnd(int vertex) {
            return false;
        }
    }

    /** Receives choices. */
    interface Choices {
        void add(int link, int routingClass, int nextPhase);
    }

    Chooser towards(int destination);

    /** The classes of virtual channel that the rule needs on a link. */
    default int classesOn(int link) {
        return 1;
    }
}
