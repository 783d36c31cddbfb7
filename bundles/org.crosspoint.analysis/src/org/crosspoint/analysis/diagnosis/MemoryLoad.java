package org.crosspoint.analysis.diagnosis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.TransactionType;

/**
 * The work of one memory.
 *
 * @param load the share of what it can do that is asked of it; above 1 if it is overloaded
 * @param margin how far chance may have moved that
 * @param serving the mean number of requests that need a bank for their service time
 * @param transferring the share of time for which requests need its bus
 */
record MemoryLoad(MemoryNode node, double load, double margin, double requests, double serving, double transferring) {
    /** Past so many pairs of a processor and a memory, each memory is taken to get the mix of the whole workload. */
    private static final double MOST_PAIRS = 1e6;

    static List<MemoryLoad> of(Requests requests) {
        List<MemoryNode> memories = requests.scenario().graph().memories();
        Readings readings = requests.readings();
        if ((double) memories.size() * requests.scenario().graph().processors().size() > MOST_PAIRS) {
            double all = requests.total(type -> 1);
            double time = all > 0 ? requests.total(TransactionType::memoryTime) / all : 0;
            double data = all > 0 ? requests.total(TransactionType::dataFlits) / all : 0;
            return memories.stream()
                    .map(node -> of(node, readings, readings.orZero(node.ref(), Metrics.THROUGHPUT), time, data, false))
                    .toList();
        }
        List<Requests.Matrix> amounts = List.<ToDoubleFunction<TransactionType>>of(
                        type -> 1, TransactionType::memoryTime, TransactionType::dataFlits)
                .stream()
                .map(requests::of)
                .toList();
        return memories.stream()
                .map(node -> {
                    double count = amounts.get(0).at(node.index());
                    double time = count > 0 ? amounts.get(1).at(node.index()) / count : 0;
                    double data = count > 0 ? amounts.get(2).at(node.index()) / count : 0;
                    boolean offered =
                            node.queueCapacity().isUnlimited() && (requests.areAllOpen() || readings.isSaturated());
                    return of(node, readings, count, time, data, offered);
                })
                .toList();
    }

    private static MemoryLoad of(
            MemoryNode node, Readings readings, double count, double time, double data, boolean offered) {
        double serving = count * (time * node.slowdown() + node.service().serviceTime());
        double transferring = count * data * node.service().timePerFlit();
        double asked = Math.max(serving / node.service().banks(), transferring);
        double measured = readings.orZero(node.ref(), Metrics.UTILIZATION);
        // A bank is held until the transfer is over too, which means cannot tell where requests differ.
        boolean exact = offered && (serving == 0 || transferring == 0);
        double load = exact ? asked : offered ? Math.max(asked, measured) : measured;
        return new MemoryLoad(node, load, exact ? 0 : readings.margin(node.ref()), count, serving, transferring);
    }

    ElementRef ref() {
        return node.ref();
    }

    double bankLoad() {
        return serving / node.service().banks();
    }

    boolean isLimitedByBus() {
        return transferring > bankLoad();
    }

    /** The mean number of requests that it has in hand. */
    double inService() {
        return Math.max(serving, transferring);
    }
}
