package org.crosspoint.topology.load;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crosspoint.topology.graph.ElementRef;

/**
 * One stream on one graph.
 *
 * @param senders at least one, in the order of their processors
 * @param transactions their probabilities add up to 1
 */
public record StreamLoad(ElementRef ref, Timing timing, List<Sender> senders, List<TransactionType> transactions) {
    /** A source of the stream, and where its requests go. */
    public record Sender(int processor, Destinations destinations) {}

    /** The mean requests of each source per cycle if the stream is open, and otherwise 0. */
    public double rate() {
        return timing instanceof Timing.Open open ? open.rate() : 0;
    }

    public boolean hasReplies() {
        return transactions.stream().anyMatch(TransactionType::hasReply);
    }

    /** The mean of a quantity over its transaction mix. */
    public double mean(ToDoubleFunction<TransactionType> quantity) {
        return TransactionType.mean(transactions, quantity);
    }

    StreamLoad scaled(double factor) {
        return timing instanceof Timing.Open open
                ? new StreamLoad(
                        ref,
                        new Timing.Open(factor * open.rate(), open.arrivalScv(), open.bursts()),
                        senders,
                        transactions)
                : this;
    }
}
