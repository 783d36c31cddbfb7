package org.crosspoint.analysis.result;

import org.crosspoint.topology.graph.ElementRef;

/** The figures of the traffic from one processor to one memory. */
public record FlowResult(ElementRef source, ElementRef destination, Figures figures) {}
