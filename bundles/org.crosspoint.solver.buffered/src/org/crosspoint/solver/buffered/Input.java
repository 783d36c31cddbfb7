package org.crosspoint.solver.buffered;

/** One source of a queue's messages. Arrays are by {@link Direction}. */
final class Input {
    final Queue queue;
    final Overlap overlap;

    /** Messages per cycle. */
    final double[] rate = new double[2];

    /** The work that an arrival finds in service, and the same times the arrival's own service time. */
    final double[] inService = new double[2];

    final double[] inServiceWork = new double[2];

    Input(Queue queue, Overlap overlap) {
        this.queue = queue;
        this.overlap = overlap;
    }

    double load() {
        return rate[0] * overlap.time()[0] + rate[1] * overlap.time()[1];
    }

    /** The work in service that this input leaves for the others. */
    double residual() {
        return rate[0] * overlap.residual()[0] + rate[1] * overlap.residual()[1];
    }

    /** Takes from the queue's whole residual what this input's spacing spares its own messages. */
    void findInService(double wholeResidual) {
        for (int arriving = 0; arriving < 2; arriving++) {
            inService[arriving] =
                    wholeResidual - rate[0] * overlap.spared()[0][arriving] - rate[1] * overlap.spared()[1][arriving];
            inServiceWork[arriving] = wholeResidual * overlap.time()[arriving]
                    - rate[0] * overlap.sparedWork()[0][arriving]
                    - rate[1] * overlap.sparedWork()[1][arriving];
        }
    }
}
