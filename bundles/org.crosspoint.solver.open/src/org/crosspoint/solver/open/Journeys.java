package org.crosspoint.solver.open;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.load.TransactionType;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;

/** The fixed times of routes: those of a message that meets no other. */
final class Journeys {
    private final Scenario scenario;
    private final LinkTiming[] timings;
    private final RouteSums transits;

    private final Map<Integer, TailLags> tails = new ConcurrentHashMap<>();

    Journeys(Scenario scenario, LinkTiming[] timings) {
        this.scenario = scenario;
        this.timings = timings;
        Lanes lanes = scenario.routes().lanes();
        double[] transit = new double[lanes.count()];

        for (int lane = 0; lane < transit.length; lane++) {
            transit[lane] = timings[lanes.link(lane)].transit();
        }
        transits = new RouteSums(scenario.routes(), transit, new double[0]);
    }

    /** By endpoint, the time of a leg's messages for each transaction; one that has no such message adds nothing. */
    IntToDoubleFunction times(Leg leg, RouteTree tree) {
        var shareOfLength = new TreeMap<Integer, Double>();
        for (TransactionType type : leg.transactions()) {
            shareOfLength.merge(Leg.flitsOf(type, leg.isReply()), type.probability(), Double::sum);
        }
        shareOfLength.remove(0);
        IntToDoubleFunction header = transits.towards(tree);
        double share = leg.share();
        double delay = scenario.fabric().sourceDelay();
        IntToDoubleFunction sum = source -> share * (delay + header.applyAsDouble(source));
        for (Map.Entry<Integer, Double> length : shareOfLength.entrySet()) {
            IntToDoubleFunction before = sum;
            IntToDoubleFunction tail = tails.computeIfAbsent(
                            length.getKey(), flits -> new TailLags(scenario.routes(), timings, flits))
                    .towards(tree);
            double probability = length.getValue();
            sum = source -> before.applyAsDouble(source) + probability * tail.applyAsDouble(source);
        }
        return sum;
    }
}
