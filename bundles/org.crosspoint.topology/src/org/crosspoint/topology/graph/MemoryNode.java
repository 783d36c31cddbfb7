package org.crosspoint.topology.graph;

import org.crosspoint.model.value.Capacity;

/**
 * A memory.
 *
 * @param vertex its host's vertex if it has a host
 * @param slowdown the factor on every transaction's memory time
 */
public record MemoryNode(
        int index, ElementRef ref, int vertex, double slowdown, Capacity queueCapacity, MemoryService service) {
    /** One that serves a request at a time, in the order of arrival. */
    public MemoryNode(int index, ElementRef ref, int vertex, double slowdown, Capacity queueCapacity) {
        this(index, ref, vertex, slowdown, queueCapacity, MemoryService.PLAIN);
    }

    /** The time for which a request holds a bank. */
    public double bankTime(double memoryTime, double dataFlits) {
        return Math.max(memoryTime * slowdown + service.serviceTime(), dataFlits * service.timePerFlit());
    }
}
