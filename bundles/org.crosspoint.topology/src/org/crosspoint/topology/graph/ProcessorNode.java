package org.crosspoint.topology.graph;

import org.crosspoint.model.Attachment;

/**
 * A processor. Its index is also its vertex.
 *
 * @param ownMemory the index of the memory that it hosts, or -1
 */
public record ProcessorNode(int index, ElementRef ref, int ownMemory, Attachment injection) {}
