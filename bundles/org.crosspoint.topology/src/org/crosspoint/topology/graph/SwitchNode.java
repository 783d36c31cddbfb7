package org.crosspoint.topology.graph;

import java.util.List;

/** A switch. Its coordinates are empty unless the drawing gives them. */
public record SwitchNode(int index, ElementRef ref, int vertex, double routerDelay, List<Integer> coordinates) {}
