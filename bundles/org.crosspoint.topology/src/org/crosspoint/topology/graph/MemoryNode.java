package org.crosspoint.topology.graph;

import org.crosspoint.model.value.Capacity;

/**
 * A memory.
 *
 * @param vertex its host's vertex if it has a host
 * @param slowdown the factor on every transaction's memory time
 */
public record MemoryNode(int index, ElementRef ref, int vertex, double slowdown, Capacity queueCapacity) {}
