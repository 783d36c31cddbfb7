package org.crosspoint.solver.wormhole;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.TransactionType;

/** The requests or the replies of a workload. Their probabilities are per transaction, so replies may add up to less than 1. */
record Messages(double[] probability, int[] flits) {
    static final int REQUESTS = 0;
    static final int REPLIES = 1;
    static final int DIRECTIONS = 2;

    /** The requests, then the replies. */
    static Messages[] of(Load load) {
        List<TransactionType> all = load.transactions();
        List<TransactionType> answered =
                all.stream().filter(TransactionType::hasReply).toList();
        return new Messages[] {
            new Messages(
                    probabilities(all),
                    all.stream().mapToInt(TransactionType::requestFlits).toArray()),
            new Messages(
                    probabilities(answered),
                    answered.stream().mapToInt(TransactionType::replyFlits).toArray())
        };
    }

    int types() {
        return flits.length;
    }

    double perTransaction() {
        return Arrays.stream(probability).sum();
    }

    double flitsPerTransaction() {
        return IntStream.range(0, types())
                .mapToDouble(type -> probability[type] * flits[type])
                .sum();
    }

    int longest() {
        return Arrays.stream(flits).max().orElse(1);
    }

    /** The messages per transaction whose tail is still behind a channel when the header has passed the last. */
    double stillBehind(int channelsAfter) {
        return IntStream.range(0, types())
                .mapToDouble(type -> channelsAfter <= flits[type] - 2 ? probability[type] : 0)
                .sum();
    }

    private static double[] probabilities(List<TransactionType> types) {
        return types.stream().mapToDouble(TransactionType::probability).toArray();
    }
}
