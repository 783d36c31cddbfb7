package org.crosspoint.benchmarks;

import java.nio.file.Path;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.diagram.DiagramOptions;
import org.crosspoint.diagram.Diagrams;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH times. {@link Warm} fills in the parameters. */
@State(Scope.Benchmark)
public class WarmTask {
    @Param("")
    public String file;

    @Param("")
    public String solver;

    @Param("")
    public String settings;

    private final Analysis analysis = new Analysis();
    private Network network;
    private Request request;
    private Scenario scenario;
    private Result result;

    @Setup
    public void prepare() {
        network = XpnetFiles.load(Path.of(file));
        request = new Request(null, Setting.parseLine(settings), solver);
    }

    /** From the loaded model to the result, which is what a result's {@code seconds} covers. */
    @Benchmark
    public Result analyze() {
        return analysis.run(network, request, Progress.NONE);
    }

    /** From known routes to every point of every distribution. Octave too is given the visit ratios. */
    @Benchmark
    public long distributions() {
        if (scenario == null) {
            scenario = analysis.scenario(network, request);
        }
        return analysis.solve(scenario, request, Progress.NONE).distributions().stream()
                .mapToLong(distribution -> distribution.points().get().size())
                .sum();
    }

    @Benchmark
    public Network load() {
        return XpnetFiles.load(Path.of(file));
    }

    @Benchmark
    public String render() {
        if (result == null) {
            result = analyze();
        }
        return Diagrams.svg(network, result, DiagramOptions.DEFAULT);
    }
}
