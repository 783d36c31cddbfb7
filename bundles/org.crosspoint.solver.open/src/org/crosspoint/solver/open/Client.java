package org.crosspoint.solver.open;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.TransactionType;

/**
 * The transactions of some senders whose requests have one class.
 *
 * @param source the place of the senders among all
 * @param legs its requests, and its replies if it has any
 * @param visits by leg
 * @param leavingWaypoint by leg, as in {@link Leg.Flows}
 * @param loneTimes by leg and sender, what that leg adds to a transaction in an empty network; kept only for closed senders
 */
record Client(
        int index,
        int source,
        Senders senders,
        List<Leg> legs,
        List<List<Visits>> visits,
        List<double[]> leavingWaypoint,
        List<double[]> loneTimes) {
    List<TransactionType> transactions() {
        return legs.get(0).transactions();
    }

    int requestClass() {
        return transactions().get(0).requestClass();
    }

    /** Its part of its senders' transactions. */
    double share() {
        return mean(type -> 1);
    }

    /** What an idle memory adds to the mean of the transactions that go to it. */
    double unloadedTimeAt(MemoryNode node) {
        return mean(type -> node.service().accessLatency() + node.bankTime(type.memoryTime(), type.dataFlits()));
    }

    /** What it adds to the mean of a quantity over its senders' transactions. */
    double mean(ToDoubleFunction<TransactionType> quantity) {
        double sum = 0;
        for (TransactionType type : transactions()) {
            sum += type.probability() * quantity.applyAsDouble(type);
        }
        return sum;
    }
}
