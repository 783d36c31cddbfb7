package org.crosspoint.topology.routing;

import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.model.Switching;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.MessageClass;

/** The copies of the switches and links, and which of them each class travels on. Deflection has only one. */
public final class Subnets {
    private final int[][] ofClass;
    private final int count;

    public Subnets(Graph graph, List<MessageClass> classes) {
        boolean single = graph.fabric().switching() == Switching.DEFLECTION;
        int[] any = IntStream.range(0, graph.fabric().subnets()).toArray();
        ofClass = classes.stream()
                .map(one -> single
                        ? new int[] {0}
                        : one.subnet().isPresent() ? one.subnet().stream().toArray() : any)
                .toArray(int[][]::new);
        count = 1
                + IntStream.range(0, ofClass.length)
                        .flatMap(index -> IntStream.of(ofClass[index]))
                        .max()
                        .orElse(0);
    }

    /** One more than the last that a class travels on. */
    public int count() {
        return count;
    }

    /** Those among which the messages of a class choose at random. */
    public int[] of(int messageClass) {
        return ofClass[messageClass].clone();
    }

    /** The part of a class's messages that takes a subnet. */
    public double share(int messageClass, int subnet) {
        return IntStream.of(ofClass[messageClass]).anyMatch(one -> one == subnet)
                ? 1.0 / ofClass[messageClass].length
                : 0;
    }

    public int[] classesOn(int subnet) {
        return IntStream.range(0, ofClass.length)
                .filter(index -> share(index, subnet) > 0)
                .toArray();
    }
}
