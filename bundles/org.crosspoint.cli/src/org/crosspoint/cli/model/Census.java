package org.crosspoint.cli.model;

import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.Switch;
import org.crosspoint.model.query.Networks;

/** Says what a network holds. */
public final class Census {
    private Census() {}

    /** Such as {@code 4 processors, 4 memories, 1 switch, 8 links}. */
    public static String of(Network network) {
        return String.join(
                ", ",
                count(Networks.nodes(network, Processor.class).size(), "processor", "processors"),
                count(Networks.nodes(network, Memory.class).size(), "memory", "memories"),
                count(Networks.nodes(network, Switch.class).size(), "switch", "switches"),
                count(network.getLinks().size(), "link", "links"));
    }

    static String count(long number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
