package org.crosspoint.solver.open;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.crosspoint.analysis.numerics.OneWayFlows;
import org.crosspoint.analysis.result.Bottleneck;
import org.crosspoint.topology.graph.ElementRef;

/**
 * Where the steady state ends.
 *
 * @param rate the highest {@code rate} that has one; infinite if nothing limits it
 * @param cause the link or memory that sets it
 * @param demand the share of that element's time that the traffic asks for, for each unit of {@code rate}
 */
record Saturation(double rate, ElementRef cause, double demand) {
    /** Below this use of the bottleneck at saturation, the user is told that blocking is the limit. */
    private static final double NEARLY_FULL = 0.95;

    static Saturation of(Equilibrium network, List<MemoryQueue> memories) {
        MemoryQueue memory = memories.stream()
                .max(Comparator.comparingDouble(MemoryQueue::demand))
                .orElseThrow();
        var ofMemory = new Saturation(1 / memory.demand(), memory.node().ref(), memory.demand());
        if (network.isEmpty()) {
            return ofMemory;
        }
        double rate = network.saturationRate();
        Station cause = causeOf(network.critical());
        return ofMemory.rate <= rate ? ofMemory : new Saturation(rate, cause.link.ref(), cause.linkFlits());
    }

    boolean isReachedAt(double offered) {
        return OneWayFlows.saturates(offered / rate);
    }

    /** Corrects a limit that rounding or the quick search has put above a rate that has no steady state. */
    Saturation below(double overloading, Equilibrium network) {
        double corrected = isReachedAt(overloading) ? overloading : network.steadyRateBelow(overloading);
        return new Saturation(corrected, cause, demand);
    }

    Bottleneck bottleneckAt(double offered) {
        if (offered * demand > 1 || rate * demand >= NEARLY_FULL) {
            return Bottleneck.busy(cause, offered * demand);
        }
        String format = offered < rate
                ? "busy %.1f%% of the time; blocking saturates it at %.1f%%"
                : "offered %.1f%% of its bandwidth, but blocking saturates it at %.1f%%";
        return new Bottleneck(cause, String.format(Locale.ROOT, format, 100 * offered * demand, 100 * rate * demand));
    }

    /** Blocking spreads upstream, so the cause is the busiest link on the way that the worst of it comes from. */
    private static Station causeOf(Station first) {
        Station cause = first;
        var seen = new HashSet<Station>();
        for (Station at = first; seen.add(at) && !at.outputs.isEmpty(); ) {
            at = at.outputs.stream()
                    .max(Comparator.comparingDouble(Saturation::blockingThrough))
                    .orElseThrow()
                    .to;
            cause = at.linkFlits() > cause.linkFlits() * (1 + 1e-9) ? at : cause;
        }
        return cause;
    }

    private static double blockingThrough(Turn turn) {
        return turn.ofInput * (turn.wait + turn.to.holding - turn.to.lengths.mean());
    }
}
