package org.crosspoint.analysis.result;

import java.util.Map;
import org.crosspoint.topology.graph.ElementRef;

/**
 * The figures of one element.
 *
 * @param channels for a link or port, those of its virtual channels or their classes, by name
 */
public record ElementResult(ElementRef element, Figures figures, Map<String, Figures> channels) {}
