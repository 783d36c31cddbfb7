package org.crosspoint.solver.deflection;

import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.SolverOption;

/**
 * The refinements of the published model that a user may ask for.
 *
 * @param twoPerCycle whether only as many packets leave an injection queue in a cycle as there are free outputs
 * @param currentChoices whether eq. 16 counts what deflected packets want too
 */
record Variant(boolean twoPerCycle, boolean currentChoices) {
    private static final String PUBLISHED = "published";

    static final SolverOption INJECTION_MODEL = SolverOption.choice(
            "injectionModel",
            "How packets leave an injection queue: any number in a cycle, as published, or one for each free output.",
            PUBLISHED,
            "two-per-cycle");

    static final SolverOption CONTENTION_MODEL = SolverOption.choice(
            "contentionModel",
            "Which outputs rival packets want: those of undeflected routes, as published, or those of the current ones.",
            PUBLISHED,
            "current-routes");

    static Variant of(Run run) {
        return new Variant(
                !PUBLISHED.equals(run.option(INJECTION_MODEL)), !PUBLISHED.equals(run.option(CONTENTION_MODEL)));
    }
}
