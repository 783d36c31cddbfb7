package org.crosspoint.topology.generate;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Limits;

/** The switches along each dimension of a grid, in the order of their coordinates: {@code 4x8} has four rows. */
record Sides(List<Integer> lengths) {
    /** More than the limit on switches leaves room for, but for sides of 1. */
    private static final int MOST_DIMENSIONS = 32;

    static Sides parse(String text) {
        List<String> parts = List.of(text.strip().split("\\s*[xX×]\\s*", -1));
        if (!parts.stream().allMatch(part -> part.matches("\\d{1,9}"))) {
            throw new InputException(Arguments.SIZE + " cannot be '" + text
                    + "'. Give the switches along each dimension, rows first, as in 4x8 or 4x4x2.");
        }
        Limits.require(parts.size(), MOST_DIMENSIONS, "dimensions");
        var sides = new Sides(parts.stream().map(Integer::valueOf).toList());
        if (sides.switches() < 2) {
            throw new InputException(Arguments.SIZE + " cannot be '" + text
                    + "'. Every side must be 1 or more, and some side 2 or more.");
        }
        return sides;
    }

    static Sides equal(int radix, int dimensions) {
        double switches = Math.pow(radix, dimensions);
        Sketch.requireSize(switches, switches, 0);
        return new Sides(Collections.nCopies(dimensions, radix));
    }

    int dimensions() {
        return lengths.size();
    }

    int length(int dimension) {
        return lengths.get(dimension);
    }

    boolean areEqual() {
        return lengths.stream().distinct().count() == 1;
    }

    /** A double, because it is asked before the size is known to be within the limits. */
    double switches() {
        return lengths.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
    }

    /** How much a switch's number grows with one step along a dimension. */
    int stride(int dimension) {
        return lengths.stream().skip(dimension + 1L).reduce(1, (a, b) -> a * b);
    }

    @Override
    public String toString() {
        return lengths.stream().map(String::valueOf).collect(Collectors.joining("x"));
    }
}
