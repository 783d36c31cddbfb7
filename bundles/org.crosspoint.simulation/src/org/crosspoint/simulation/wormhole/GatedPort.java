package org.crosspoint.simulation.wormhole;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** A port of a crossbar that has a rate of its own or ranks messages. Plain networks have none, and pay nothing for it. */
final class GatedPort extends CrossbarPort {
    private final Gate gate;
    private final boolean ranksWithinInputs;

    /** The channel that it prefers so far: its crossbar input, its rank, and the step in which that holds. */
    private int bestInput;

    private double bestPrecedence;
    private long rankedIn = -1;

    /** @param ranksWithinInputs whether its arbiter chooses only among the channels of one input */
    GatedPort(int id, @Nullable OutputQueue queue, Gate gate, boolean ranksWithinInputs) {
        super(id, queue);
        this.gate = gate;
        this.ranksWithinInputs = ranksWithinInputs;
    }

    /** Where links differ in width or clock, every port has one. */
    static Gate gateOf(@Nullable CrossbarPort port) {
        return ((GatedPort) Objects.requireNonNull(port)).gate;
    }

    @Override
    boolean consider(Channel channel, int rank, long step) {
        double precedence = gate.rank(channel);
        boolean tied =
                rankedIn != step || precedence == bestPrecedence || ranksWithinInputs && channel.input.id != bestInput;
        if (!tied && precedence < bestPrecedence) {
            forgetBest();
        }
        if (!tied && precedence > bestPrecedence || !super.consider(channel, rank, step)) {
            return false;
        }
        rankedIn = step;
        bestPrecedence = precedence;
        bestInput = channel.input.id;
        return true;
    }

    @Override
    boolean isBusy(long step) {
        return gate.usedIn >= step;
    }

    @Override
    void charge(Channel channel) {
        gate.charge(channel);
    }
}
