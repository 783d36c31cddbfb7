package org.crosspoint.analysis.compare;

import java.util.List;
import org.crosspoint.topology.graph.ElementRef;

/** The figures of one element that both the model and the simulation gave. */
public record ElementComparison(ElementRef element, List<Difference> differences) {}
