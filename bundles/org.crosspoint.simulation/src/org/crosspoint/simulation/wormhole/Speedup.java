package org.crosspoint.simulation.wormhole;

/**
 * How the steps of a router's pipeline fall into the cycles of its links. At 1.5 the cycles have one step and two by
 * turns. Whole numbers keep that exact in the longest run.
 *
 * @param parts the steps in {@link #CYCLES} cycles
 */
record Speedup(long parts) {
    private static final long CYCLES = 10_000;

    static final Speedup NONE = new Speedup(CYCLES);

    static Speedup of(double stepsPerCycle) {
        return new Speedup(Math.round(stepsPerCycle * CYCLES));
    }

    long firstStepOf(long cycle) {
        return cycle * parts / CYCLES;
    }

    long cycleOf(long step) {
        return ((step + 1) * CYCLES - 1) / parts;
    }

    /** How long a number of steps lasts on average. */
    double cyclesOf(long steps) {
        return (double) steps * CYCLES / parts;
    }
}
