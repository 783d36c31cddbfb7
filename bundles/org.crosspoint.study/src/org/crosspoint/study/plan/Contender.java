package org.crosspoint.study.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Study;

/**
 * One of the solvers that run side by side.
 *
 * @param solver empty for the best one that applies, which may differ from point to point
 */
public record Contender(Optional<Solver> solver) {
    /** The solvers that a study names, or the best one; then the simulator, if it is wanted. */
    static List<Contender> of(Study study, Solvers solvers) {
        var contenders = new LinkedHashSet<Contender>();
        study.getSolvers().forEach(id -> contenders.add(new Contender(Optional.of(solvers.withId(id)))));
        if (contenders.isEmpty()) {
            contenders.add(new Contender(Optional.empty()));
        }
        if (study.isSimulate()) {
            contenders.add(new Contender(Optional.of(solvers.simulator())));
        }
        return List.copyOf(contenders);
    }

    public boolean isSimulator() {
        return solver.filter(Solver::isSimulator).isPresent();
    }

    /** The id of the solver, or the empty string. */
    public String id() {
        return solver.map(Solver::id).orElse("");
    }
}
