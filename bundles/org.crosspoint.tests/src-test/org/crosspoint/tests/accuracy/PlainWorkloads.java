package org.crosspoint.tests.accuracy;

import java.util.List;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Processor;

/** Draws a workload without streams. */
final class PlainWorkloads {
    private PlainWorkloads() {}

    /** Its rate is nominal: the search for the knee scales it. */
    static void open(Draft draft, Dice dice) {
        draft.set("rate=0.01 transactions=" + (dice.chance(0.35) ? roundTrips(dice) : oneWay(dice)));
        if (dice.chance(draft.shape().equals("chip") ? 0.6 : 0.1)) {
            dice.some(3, draft.names(Processor.class))
                    .forEach(name -> draft.set(name, "rateFactor", dice.logUniform(0.25, 4)));
        }
        pattern(draft, dice);
    }

    /** From processors that mostly think to ones that always have many requests under way. */
    static void closed(Draft draft, Dice dice) {
        draft.set("outstanding=" + dice.oneOf(1, 1, 2, 2, 4, 4, 8, 16) + " thinkTime=" + dice.logUniform(2, 300)
                + " transactions=" + roundTrips(dice));
        if (dice.chance(0.15)) {
            draft.set("processorService=infinite-server");
        }
        if (dice.chance(draft.shape().equals("chip") ? 0.6 : 0.1)) {
            for (String name : dice.some(2, draft.names(Processor.class))) {
                draft.set(name, "outstanding", dice.oneOf(1, 2, 4, 8, 16));
                draft.set(name, "thinkTime", dice.logUniform(2, 300));
            }
        }
        pattern(draft, dice);
    }

    private static String oneWay(Dice dice) {
        int memory = dice.oneOf(0, 0, 0, 0, 0, 2, 4);
        return dice.chance(0.35)
                ? dice.between(1, 4) + ":" + dice.between(1, 2) + ":0:" + memory + ",1:" + dice.oneOf(4, 5, 8, 9, 16)
                        + ":0:" + memory
                : "1:" + dice.oneOf(1, 2, 4, 4, 5, 8, 8, 12, 16) + ":0:" + memory;
    }

    /** Reads, or reads and writes. */
    private static String roundTrips(Dice dice) {
        int header = dice.oneOf(1, 1, 1, 2, 3);
        int data = header + dice.oneOf(1, 2, 4, 4, 8, 8, 16) - dice.between(0, 1);
        int memory = dice.oneOf(0, 0, 1, 2, 4, 4, 8, 12, 20);
        String reads = dice.between(1, 4) + ":" + header + ":" + data + ":" + memory;
        return dice.chance(0.5) ? reads : reads + ",1:" + data + ":" + header + ":" + memory;
    }

    private static void pattern(Draft draft, Dice dice) {
        List<String> memories = draft.names(Memory.class);
        int nodes = memories.size();
        if (nodes >= 4 && nodes == draft.names(Processor.class).size() && dice.chance(0.4)) {
            boolean powerOfTwo = Integer.bitCount(nodes) == 1;
            boolean square = Math.sqrt(nodes) % 1 == 0;
            String other = powerOfTwo ? dice.oneOf("bit-reversal", "bit-complement", "shuffle", "tornado") : "tornado";
            draft.set("traffic=" + (square && dice.chance(0.35) ? "transpose" : other));
        }
        if (nodes > 1 && dice.chance(0.25)) {
            draft.set("hotFraction=" + dice.logUniform(0.03, 0.4) + " hotNode=" + dice.oneOf(memories));
        } else if (List.of("mesh", "torus", "ring", "hypercube").contains(draft.shape()) && dice.chance(0.15)) {
            draft.set("neighborFraction=" + dice.logUniform(0.2, 0.7));
        }
        if (dice.chance(0.08)) {
            draft.set(dice.oneOf(memories), "slowdown", dice.between(2, 4));
        }
    }
}
