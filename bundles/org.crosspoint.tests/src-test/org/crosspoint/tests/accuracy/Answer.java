package org.crosspoint.tests.accuracy;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.Network;
import org.crosspoint.topology.Scenario;

/**
 * What an analysis said of a system.
 *
 * @param warned whether it told the user to check it; a remark on the network, such as a rerouting, is no such warning
 * @param figures as {@link Reference#figuresOf} names them
 */
record Answer(
        String solver,
        boolean simulated,
        Status status,
        boolean warned,
        OptionalDouble statedError,
        Map<String, Double> figures) {
    static Answer of(Result result) {
        return new Answer(
                result.solver(),
                result.cycles().isPresent(),
                result.status(),
                result.warnings().stream().anyMatch(warning -> warning.contains("compare")),
                result.modelError(),
                Reference.figuresOf(result));
    }

    /** That of the model which is chosen unasked; empty if none applies or it reaches no answer. */
    static Optional<Result> ofModel(Network network, Request request) {
        Scenario scenario = Scenario.of(network);
        return Simulations.ANALYSIS.solvers().best(scenario).isSimulator()
                ? Optional.empty()
                : Optional.of(Simulations.ANALYSIS.solve(scenario, request, Progress.NONE))
                        .filter(result ->
                                result.status().isAnswer() && result.cycles().isEmpty());
    }
}
