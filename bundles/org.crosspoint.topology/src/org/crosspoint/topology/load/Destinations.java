package org.crosspoint.topology.load;

import java.util.Arrays;
import java.util.SortedMap;

/** Some memories, and the share of a source's requests that each takes. The sources of a stream may share one. */
public final class Destinations {
    private final int[] memories;
    private final double[] shares;
    private final double[] cumulative;

    /** @param weights by memory, each above 0 */
    Destinations(SortedMap<Integer, Double> weights) {
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        memories = weights.keySet().stream().mapToInt(Integer::intValue).toArray();
        shares = weights.values().stream().mapToDouble(weight -> weight / total).toArray();
        cumulative = shares.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    public int count() {
        return memories.length;
    }

    /** The index of a memory. They come in rising order. */
    public int memory(int place) {
        return memories[place];
    }

    public double share(int place) {
        return shares[place];
    }

    /** The memory for a request, given a number drawn evenly from 0 up to 1. */
    public int choose(double uniform) {
        int found = Arrays.binarySearch(cumulative, uniform);
        return memories[Math.min(found < 0 ? -found - 1 : found + 1, memories.length - 1)];
    }
}
