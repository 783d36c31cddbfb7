package org.crosspoint.analysis.result;

import org.crosspoint.topology.graph.ElementRef;

/**
 * What the messages of one stream meet at one link.
 *
 * @param replies whether these are its replies rather than its requests
 * @param figures the throughput of those messages, and their mean waiting time for the link
 */
public record Passage(ElementRef stream, ElementRef link, boolean replies, Figures figures) {}
