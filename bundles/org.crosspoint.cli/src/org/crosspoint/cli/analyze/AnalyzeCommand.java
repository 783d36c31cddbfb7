package org.crosspoint.cli.analyze;

import java.util.concurrent.Callable;
import org.crosspoint.analysis.Request;
import org.crosspoint.cli.simulate.SimulationOptions;
import org.crosspoint.cli.support.ModelOptions;
import org.crosspoint.cli.support.RefineOption;
import org.crosspoint.cli.support.ResultOptions;
import org.crosspoint.cli.support.SolverChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code crosspoint analyze}. */
@Command(name = "analyze", description = "Solves a model with an analytical solver, or simulates it if none applies.")
public final class AnalyzeCommand implements Callable<Integer> {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private SolverChoice solver = new SolverChoice();

    @Mixin
    private RefineOption refine = new RefineOption();

    @Mixin
    private SimulationOptions simulation = new SimulationOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Override
    public Integer call() {
        Request request = model.request()
                .with(simulation.settings())
                .with(refine.settings())
                .withSolver(solver.id());
        return results.run(model.load(), request);
    }
}
