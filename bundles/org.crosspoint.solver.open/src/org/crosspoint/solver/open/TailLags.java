package org.crosspoint.solver.open;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.crosspoint.topology.routing.Detours;
import org.crosspoint.topology.routing.Lanes;
import org.crosspoint.topology.routing.RouteTree;
import org.crosspoint.topology.routing.Routes;

/** Equation 3: how long after its header the tail of a lone message of one length arrives. */
final class TailLags {
    private final Lanes lanes;
    private final LinkTiming[] timings;
    private final int flits;
    private final Optional<Detours> detours;

    /** The lag on every route, if the links are all alike and none pauses. */
    private final OptionalDouble common;

    private final Lag[] firstLegs;

    /** @param madeUp what a tail gains on its header along the way */
    private record Lag(double lag, double madeUp) {
        static final Lag NONE = new Lag(0, 0);

        Lag plus(Lag other, double share) {
            return new Lag(lag + share * other.lag, madeUp + share * other.madeUp);
        }
    }

    /** @param timings by link */
    TailLags(Routes routes, LinkTiming[] timings, int flits) {
        this.timings = timings;
        this.flits = flits;
        lanes = routes.lanes();
        detours = routes.detours();
        double first = timings.length == 0 ? 0 : (flits - 1) * timings[0].flitTime();
        boolean alike = Arrays.stream(timings)
                .allMatch(timing -> (flits - 1) * timing.flitTime() == first
                        && timing.ownSpan(flits) - timing.allocation() <= first);
        common = alike ? OptionalDouble.of(first) : OptionalDouble.empty();
        firstLegs = new Lag[detours.isPresent() && !alike ? routes.graph().endpointCount() : 0];
        Arrays.fill(firstLegs, Lag.NONE);
        detours.filter(ways -> !alike).ifPresent(ways -> {
            for (int waypoint = 0; waypoint < ways.count(); waypoint++) {
                IntFunction<Lag> from = along(ways.towards(waypoint));
                Arrays.setAll(firstLegs, source -> firstLegs[source].plus(from.apply(source), 1.0 / ways.count()));
            }
        });
    }

    /** By endpoint, the mean on the way to a tree's destination. */
    IntToDoubleFunction towards(RouteTree tree) {
        if (common.isPresent()) {
            return source -> common.getAsDouble();
        }
        IntFunction<Lag> from = along(tree);
        if (detours.isEmpty()) {
            return source -> from.apply(source).lag();
        }
        Detours ways = detours.get();
        Lag second = ways.switches().mapToObj(from).reduce(Lag.NONE, (sum, leg) -> sum.plus(leg, 1.0 / ways.count()));
        return source -> Math.max(firstLegs[source].lag() - second.madeUp(), second.lag());
    }

    /** The slowest link sets the pace, less what the tail makes up while its header is routed at later switches. */
    private IntFunction<Lag> along(RouteTree tree) {
        double[] lag = new double[tree.stateCount()];
        double[] madeUp = new double[lag.length];
        double[] slowest = new double[lag.length];
        for (int state = RouteTree.ARRIVED + 1; state < lag.length; state++) {
            for (int hop = tree.firstHop(state); hop < tree.endHop(state); hop++) {
                LinkTiming timing = timings[lanes.link(tree.lane(hop))];
                int next = tree.next(hop);
                double share = tree.share(state, hop);
                double pace = Math.max(timing.flitTime(), slowest[next]);
                double gained = timing.allocation() + madeUp[next];
                lag[state] += share * Math.max(timing.span(flits, pace) - gained, lag[next]);
                madeUp[state] += share * gained;
                slowest[state] += share * pace;
            }
        }
        return vertex -> {
            int state = Math.max(tree.start(vertex), RouteTree.ARRIVED);
            return new Lag(lag[state], madeUp[state]);
        };
    }
}
