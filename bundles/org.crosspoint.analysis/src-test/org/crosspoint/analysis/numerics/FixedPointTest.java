package org.crosspoint.analysis.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.crosspoint.analysis.solver.Run;
import org.junit.jupiter.api.Test;

class FixedPointTest {
    @Test
    void findsAFixedPointThatRepelsPlainIteration() {
        double[] state = {0.1};
        assertTrue(new FixedPoint(5, 0.7, 1e-12, 100)
                .solve(state, (x, next) -> next[0] = 250 / Math.pow(1 + x[0], 3) * 2, Run.DEFAULT)
                .converged());
        assertEquals(4, state[0], 1e-9);
    }

    @Test
    void newtonsMethodFinishesWhatDampingCannot() {
        double[] state = {1, 1};
        FixedPoint.Outcome outcome = new FixedPoint(0, 1, 1e-10, 1000)
                .solve(
                        state,
                        (x, next) -> {
                            next[0] = 192 / Math.pow(1 + x[1], 3);
                            next[1] = x[0];
                        },
                        Run.DEFAULT);
        assertTrue(outcome.converged() && outcome.iterations() > 100);
        assertArrayEquals(new double[] {3, 3}, state, 1e-7);
    }

    @Test
    void saysSoWhenThereIsNoSolution() {
        assertFalse(new FixedPoint(5, 0.7, 1e-9, 300)
                .solve(new double[] {0}, (x, next) -> next[0] = 2 * x[0] + 1, Run.DEFAULT)
                .converged());
    }
}
