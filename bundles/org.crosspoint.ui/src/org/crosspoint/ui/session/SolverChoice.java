package org.crosspoint.ui.session;

import java.util.Optional;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Solver;

/** An installed solver and, if it does not apply to the network, why. */
public record SolverChoice(Solver solver, Optional<Obstacle> obstacle) {}
