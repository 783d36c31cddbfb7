package org.crosspoint.ui.results;

import java.util.List;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.topology.graph.ElementRef;

/**
 * One line of the table.
 *
 * @param elements what to select on the diagram for it
 * @param reference the same figures in the baseline or the simulation
 */
record Row(String name, List<ElementRef> elements, Figures figures, Figures reference) {}
