package org.crosspoint.topology.load;

/**
 * One kind of request.
 *
 * @param probability above 0; those of a load add up to 1
 * @param replyFlits 0 if there is no reply
 * @param memoryTime before a memory's slowdown
 */
public record TransactionType(double probability, int requestFlits, int replyFlits, double memoryTime) {
    public boolean hasReply() {
        return replyFlits > 0;
    }
}
