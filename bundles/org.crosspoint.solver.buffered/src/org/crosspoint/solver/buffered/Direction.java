package org.crosspoint.solver.buffered;

import java.util.function.ToDoubleFunction;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.TransactionType;

/** The two messages of a transaction. */
enum Direction {
    REQUEST,
    REPLY;

    int flits(TransactionType type) {
        return this == REQUEST ? type.requestFlits() : type.replyFlits();
    }

    /** The mean of a quantity over the transactions that have this message; 0 if none has. */
    double mean(Load load, ToDoubleFunction<TransactionType> quantity) {
        double share = share(load);
        return share == 0 ? 0 : load.mean(type -> flits(type) > 0 ? quantity.applyAsDouble(type) : 0) / share;
    }

    /** The share of transactions that have this message. */
    double share(Load load) {
        return load.mean(type -> flits(type) > 0 ? 1 : 0);
    }
}
