package org.crosspoint.topology.symmetry;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A partition of the numbers from 0 into those that symmetries exchange. Each orbit is known by its least member. */
public final class Orbits {
    private final int[] parent;
    private final int[] size;

    /** Every number on its own. */
    public Orbits(int count) {
        parent = IntStream.range(0, count).toArray();
        size = new int[count];
        Arrays.fill(size, 1);
    }

    /** Joins each number to its image. */
    public void join(IntUnaryOperator permutation) {
        for (int member = 0; member < parent.length; member++) {
            int one = first(member);
            int other = first(permutation.applyAsInt(member));
            if (one != other) {
                parent[Math.max(one, other)] = Math.min(one, other);
                size[Math.min(one, other)] += size[Math.max(one, other)];
            }
        }
    }

    public int count() {
        return parent.length;
    }

    /** The least member of a number's orbit. */
    public int first(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** The size of a number's orbit. */
    public int size(int member) {
        return size[first(member)];
    }
}
