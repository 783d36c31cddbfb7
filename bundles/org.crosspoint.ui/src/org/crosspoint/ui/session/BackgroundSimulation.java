package org.crosspoint.ui.session;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.crosspoint.analysis.refine.ModelError;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.check.Problem;
import org.crosspoint.topology.Scenario;

/**
 * Follows the simulation behind a model's answer. It hears from the job's thread.
 *
 * @param outcome takes the simulation, or the model's answer with the reason why that stays
 */
record BackgroundSimulation(Result model, IntConsumer progress, Consumer<Result> outcome)
        implements AnalysisJob.Observer {
    /** How long the user must leave the network alone before it starts. */
    static final long PAUSE_MILLIS = 700;

    static boolean canImprove(Result result) {
        return !ModelError.isSimulated(result) && !ModelError.isExact(result);
    }

    @Override
    public void validated(List<Problem> problems) {}

    @Override
    public void surveyed(Scenario scenario, List<SolverChoice> choices) {}

    @Override
    public void simulating() {}

    @Override
    public void advanced(int percent) {
        progress.accept(percent);
    }

    @Override
    public void ended(AnalysisState state) {
        if (state instanceof AnalysisState.Stopped stopped) {
            keepModel("The simulation behind this answer stopped. " + stopped.reason());
        } else if (state instanceof AnalysisState.Done done) {
            if (done.result().status() == Status.NOT_CONVERGED && model.status().isAnswer()) {
                keepModel("The simulation behind this answer did not settle. Simulate shows why.");
            } else {
                outcome.accept(done.result());
            }
        }
    }

    private void keepModel(String reason) {
        outcome.accept(model.completed(model.seconds(), List.of(reason)));
    }
}
