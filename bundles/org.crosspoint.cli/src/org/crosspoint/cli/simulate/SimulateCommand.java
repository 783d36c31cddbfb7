package org.crosspoint.cli.simulate;

import java.util.concurrent.Callable;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.cli.support.ModelOptions;
import org.crosspoint.cli.support.ResultOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code crosspoint simulate}. */
@Command(name = "simulate", description = "Simulates a model, and gives each figure with its 95%% interval.")
public final class SimulateCommand implements Callable<Integer> {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private SimulationOptions simulation = new SimulationOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Override
    public Integer call() {
        Request request = model.request()
                .with(simulation.settings())
                .withSolver(Solvers.installed().simulator().id());
        return results.run(model.load(), request);
    }
}
