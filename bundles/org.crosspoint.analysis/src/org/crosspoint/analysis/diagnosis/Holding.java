package org.crosspoint.analysis.diagnosis;

import java.util.OptionalDouble;

/**
 * Why a message holds a virtual channel for as long as it does. The parts are times, and add up to the whole.
 *
 * @param transfer its own flits cross
 * @param sharing flits of other channels cross in between
 * @param credits it waits for the credits of this link's buffer
 * @param paced a slower link of its route holds it back
 * @param turnaround the router passes from one message to the next
 * @param blocked its header, or a message before it, waits further on
 */
record Holding(double transfer, double sharing, double credits, double paced, double turnaround, double blocked) {
    /** @param occupancy the mean over the link's channels; without it, nothing is taken to be blocked */
    static Holding of(LinkLoad link, Pacing pacing, OptionalDouble occupancy, double utilization) {
        double transfer = link.transfer();
        double turnaround = link.control().turnaround();
        double alone = link.length() * link.pace();
        double whole = Math.max(alone, link.length() * pacing.across(link).time());
        double backToBack = link.spacing()
                + turnaround * Math.min(1, link.length() / link.control().depth());
        double credits = alone - transfer + Math.max(0, backToBack - whole - turnaround);
        var free = new Holding(transfer, 0, credits, whole - alone, turnaround, 0);
        if (occupancy.isEmpty() || utilization == 0 || !link.isUsed()) {
            return free;
        }
        int channels = link.link().virtualChannels();
        double rest = Math.max(0, occupancy.getAsDouble() * channels * transfer / utilization - free.total());
        double companions = Math.min(1 / link.crowding() - 1, Queues.present(link.load()));
        double sharing = Math.min(rest, transfer * companions);
        return new Holding(transfer, sharing, credits, free.paced, turnaround, rest - sharing);
    }

    double total() {
        return unblocked() + sharing + blocked;
    }

    /** The time if no other message were in the way. */
    double unblocked() {
        return transfer + credits + paced + turnaround;
    }
}
