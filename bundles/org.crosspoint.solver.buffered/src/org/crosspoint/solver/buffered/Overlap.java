package org.crosspoint.solver.buffered;

import java.util.function.ToDoubleFunction;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.TransactionType;

/**
 * The moments of one server as one of its inputs sees them. Arrays are by {@link Direction}, and where they have two
 * indices, by the message in service and then the arriving one.
 *
 * @param time the mean service time
 * @param residual the work in service that one arrival per cycle leaves for a message from another input
 * @param spared how much less it leaves for a message from the same input
 * @param sparedWork the same, with each arriving message weighted by its own service time
 */
record Overlap(double[] time, double[] residual, double[][] spared, double[][] sparedWork) {
    static Overlap of(Load load, Service service, Spacing spacing) {
        var overlap = new Overlap(new double[2], new double[2], new double[2][2], new double[2][2]);
        for (Direction served : Direction.values()) {
            // A processor also serves transactions that return without a reply.
            Direction counted = service instanceof Service.Thinking ? Direction.REQUEST : served;
            double residual = counted.mean(load, type -> service.residual(served, type, 0));
            overlap.time[served.ordinal()] = counted.mean(load, type -> service.mean(served, type));
            overlap.residual[served.ordinal()] = residual;
            for (Direction arriving : Direction.values()) {
                ToDoubleFunction<TransactionType> spared = later -> Math.max(0, 1 - spacing.scv())
                        * (residual
                                - counted.mean(
                                        load,
                                        type -> service.residual(served, type, spacing.gap(arriving.flits(later)))));
                overlap.spared[served.ordinal()][arriving.ordinal()] = arriving.mean(load, spared);
                overlap.sparedWork[served.ordinal()][arriving.ordinal()] =
                        arriving.mean(load, later -> service.mean(arriving, later) * spared.applyAsDouble(later));
            }
        }
        return overlap;
    }
}
