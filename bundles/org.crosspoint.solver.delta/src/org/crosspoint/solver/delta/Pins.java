package org.crosspoint.solver.delta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.crosspoint.analysis.numerics.OneWayFlows;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.Sources;

/** The servers of Harrison's closed network, grouped by demand. Group 0 is the server that stands for the rest of the system. */
final class Pins {
    /** The group of a link that carries nothing or takes no time. */
    static final int NO_SERVER = -1;

    static final int POOL = 0;

    /** Demands that differ only in these low bits differ by rounding. */
    private static final int IGNORED_BITS = 12;

    private final double[] serviceTime;
    private final int[] groupOfLink;
    private final double[] demand;
    private final int[] servers;

    /** The visits are per circulation. */
    Pins(Scenario scenario, OneWayFlows visits) {
        int flits = scenario.load().transactions().get(0).requestFlits();
        serviceTime = scenario.graph().links().stream()
                .mapToDouble(link -> link.latency() * flits)
                .toArray();
        groupOfLink = new int[serviceTime.length];
        var demands =
                new ArrayList<>(List.of(1 / ((Sources.Pool) scenario.load().sources()).returnRate()));
        var groups = new HashMap<Long, Integer>();
        for (int link = 0; link < serviceTime.length; link++) {
            double own = visits.ofLink(link) * serviceTime[link];
            groupOfLink[link] = own == 0
                    ? NO_SERVER
                    : groups.computeIfAbsent(rounded(own), key -> {
                        demands.add(own);
                        return demands.size() - 1;
                    });
        }
        demand = demands.stream().mapToDouble(Double::doubleValue).toArray();
        servers = new int[demand.length];
        servers[POOL] = 1;
        Arrays.stream(groupOfLink).filter(group -> group != NO_SERVER).forEach(group -> servers[group]++);
    }

    /** A key that is the same for values that differ only by rounding, or nearly always so. */
    static long rounded(double value) {
        return (Double.doubleToLongBits(value) + (1L << IGNORED_BITS - 1)) >> IGNORED_BITS;
    }

    double serviceTime(int link) {
        return serviceTime[link];
    }

    int groupOf(int link) {
        return groupOfLink[link];
    }

    int groupCount() {
        return demand.length;
    }

    double demand(int group) {
        return demand[group];
    }

    ClosedNetwork whole(int population) {
        return new ClosedNetwork(demand, servers, population);
    }

    /** The servers of one path, given by their groups. */
    ClosedNetwork only(List<Integer> path, int population) {
        int[] one = new int[path.size()];
        Arrays.fill(one, 1);
        return new ClosedNetwork(
                path.stream().mapToDouble(group -> demand[group]).toArray(), one, population);
    }

    /** All servers but those of one path. */
    ClosedNetwork without(List<Integer> path, int population) {
        int[] rest = servers.clone();
        path.forEach(group -> rest[group]--);
        return new ClosedNetwork(demand, rest, population);
    }
}
