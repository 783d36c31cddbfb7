package org.crosspoint.topology.load;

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
}
