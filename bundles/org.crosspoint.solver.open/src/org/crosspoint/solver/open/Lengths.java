package org.crosspoint.solver.open;

import java.util.List;
import org.crosspoint.topology.load.TransactionType;

/**
 * The lengths of the messages on one lane, measured against its buffer.
 *
 * @param mean in flits
 * @param square the mean of the squared length
 * @param longShare the share of messages that do not fit the buffer
 * @param refills the mean number of times that a message fills the buffer before its tail has entered
 */
record Lengths(double mean, double square, double longShare, double refills) {
    /** The mix on a lane that carries the requests, and the replies, of transactions at these rates. */
    static Lengths of(List<TransactionType> types, double requests, double replies, double depth) {
        var sum = new Lengths(0, 0, 0, 0);
        double messages = 0;
        for (TransactionType type : types) {
            double ofRequests = type.probability() * requests;
            double ofReplies = type.hasReply() ? type.probability() * replies : 0;
            sum = sum.plus(ofRequests, type.requestFlits(), depth).plus(ofReplies, type.replyFlits(), depth);
            messages += ofRequests + ofReplies;
        }
        return new Lengths(
                sum.mean / messages, sum.square / messages, sum.longShare / messages, sum.refills / messages);
    }

    /** The times that one message fills a buffer before its tail has entered. */
    static double refills(int flits, double depth) {
        return Math.floor(Math.max(0, flits - 1) / depth);
    }

    /** The flits that are still to come at a random moment in a message. */
    double residual() {
        return square / (2 * mean);
    }

    double variance() {
        return Math.max(0, square - mean * mean);
    }

    /** How many switches ahead the header of a long message is when its tail enters the lane. */
    double reach() {
        return longShare > 0 ? refills / longShare : 0;
    }

    private Lengths plus(double weight, int flits, double depth) {
        return new Lengths(
                mean + weight * flits,
                square + weight * flits * flits,
                longShare + (flits > depth ? weight : 0),
                refills + weight * refills(flits, depth));
    }
}
