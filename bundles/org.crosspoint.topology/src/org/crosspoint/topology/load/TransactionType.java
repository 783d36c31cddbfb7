package org.crosspoint.topology.load;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Transaction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One kind of request.
 *
 * @param probability above 0; those of a load add up to 1
 * @param replyFlits 0 if there is no reply
 * @param memoryTime before a memory's slowdown
 * @param dataFlits the data that it moves, without headers and without what pads its last flit
 * @param requestClass an index into {@link Load#classes}
 */
public record TransactionType(
        double probability,
        int requestFlits,
        int replyFlits,
        double memoryTime,
        double dataFlits,
        int requestClass,
        int replyClass) {
    /** One of the first class, whose data is its longer message. */
    public TransactionType(double probability, int requestFlits, int replyFlits, double memoryTime) {
        this(probability, requestFlits, replyFlits, memoryTime, Math.max(requestFlits, replyFlits), 0, 0);
    }

    public boolean hasReply() {
        return replyFlits > 0;
    }

    static List<TransactionType> mixOf(@Nullable TrafficStream stream, List<Transaction> given, UsedClasses classes) {
        double total = given.stream().mapToDouble(Transaction::getWeight).sum();
        return given.stream()
                .filter(type -> type.getWeight() > 0)
                .map(type -> new TransactionType(
                        type.getWeight() / total,
                        type.getRequestFlits(),
                        type.getReplyFlits(),
                        type.getMemoryTime(),
                        Math.max(type.getRequestFlits(), type.getReplyFlits()),
                        classes.ofRequest(stream, type),
                        classes.ofReply(stream, type)))
                .toList();
    }

    static double mean(List<TransactionType> mix, ToDoubleFunction<TransactionType> quantity) {
        double sum = 0;
        for (TransactionType type : mix) {
            sum += type.probability() * quantity.applyAsDouble(type);
        }
        return sum;
    }

    TransactionType withProbability(double other) {
        return new TransactionType(other, requestFlits, replyFlits, memoryTime, dataFlits, requestClass, replyClass);
    }
}
