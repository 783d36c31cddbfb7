package org.crosspoint.topology.load;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crosspoint.model.Workload;
import org.crosspoint.model.check.InvalidModelException;
import org.crosspoint.model.check.ModelCheck;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.graph.Graph;

/**
 * A workload on one graph, with every override resolved.
 *
 * @param classes those that its messages belong to, at least one
 */
public record Load(
        String name, Sources sources, Traffic traffic, List<TransactionType> transactions, List<MessageClass> classes) {
    /** One whose messages have no class. */
    public Load(String name, Sources sources, Traffic traffic, List<TransactionType> transactions) {
        this(name, sources, traffic, transactions, List.of(MessageClass.DEFAULT));
    }

    /** @throws InputException if the workload has errors or does not fit the graph */
    public static Load of(Workload workload, Graph graph) {
        InvalidModelException.throwIfAny(ModelCheck.workload(workload));
        return new LoadBuilder(workload, graph).build();
    }

    /** Whether the processor makes requests, or would at a rate above 0. */
    public boolean isActive(int processor) {
        if (sources instanceof Sources.Open open) {
            return open.shape().get(processor) > 0;
        }
        if (sources instanceof Sources.Closed closed) {
            return closed.outstanding().get(processor) > 0;
        }
        return traffic.sends(processor);
    }

    public boolean hasReplies() {
        return transactions.stream().anyMatch(TransactionType::hasReply);
    }

    /** The mean of a quantity over the transaction mix. */
    public double mean(ToDoubleFunction<TransactionType> quantity) {
        double sum = 0;
        for (TransactionType type : transactions) {
            sum += type.probability() * quantity.applyAsDouble(type);
        }
        return sum;
    }
}
