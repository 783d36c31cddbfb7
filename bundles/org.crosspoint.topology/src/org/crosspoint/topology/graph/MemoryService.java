package org.crosspoint.topology.graph;

import org.crosspoint.model.Arbitration;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.value.Units;

/**
 * How a memory serves. A request starts when a bank and the data bus are both free. It holds the bus for its transfer,
 * and the bank until its service and its transfer are both over.
 *
 * @param serviceTime what every request needs of a bank, besides its transaction's memory time
 * @param timePerFlit the cycles for which a flit of data holds the bus; 0 if there is no peakRate
 * @param accessLatency the delay after service, which holds nothing
 */
public record MemoryService(
        int banks, double serviceTime, double timePerFlit, double accessLatency, Arbitration arbitration) {
    /** One request at a time, in the order of arrival. */
    public static final MemoryService PLAIN = new MemoryService(1, 0, 0, 0, Arbitration.ROUND_ROBIN);

    static MemoryService of(Memory memory, Network network) {
        Double peakRate = memory.getPeakRate();
        return new MemoryService(
                memory.getBanks(),
                memory.getServiceTime(),
                peakRate == null ? 0 : Units.of(network).flitRate().orElseThrow() / peakRate,
                memory.getAccessLatency(),
                memory.isSetArbitration() ? memory.getArbitration() : network.getArbitration());
    }
}
