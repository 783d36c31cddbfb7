package org.crosspoint.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Network;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** One solver on one case that it applies to. */
final class Trial {
    /** Long enough for totals to be within a few percent. */
    static final int USUAL_CYCLES = 12_000;

    /** For runs that are only compared with another of the same seed. */
    static final int FEW_CYCLES = 1_500;

    /** Processors. Larger networks would take most of the suite's time. */
    private static final int MOST_SIMULATED = 24;

    private static final List<Trial> ALL = of(Corpus.all());

    final String name;
    final Network network;
    final Scenario scenario;
    final Solver solver;
    private Result result;

    private Trial(Corpus.Case source, Scenario scenario, Solver solver) {
        name = solver.id() + ": " + source.name();
        network = source.network();
        this.scenario = scenario;
        this.solver = solver;
    }

    static List<Trial> all() {
        return ALL;
    }

    static List<Trial> of(List<Corpus.Case> cases) {
        var trials = new ArrayList<Trial>();
        for (Corpus.Case source : cases) {
            Scenario scenario = Scenario.of(source.network());
            Solvers.installed().all().stream()
                    .filter(solver -> !solver.isSimulator()
                            || scenario.graph().processors().size() <= MOST_SIMULATED)
                    .filter(solver -> Obstacle.find(solver, scenario).isEmpty())
                    .forEach(solver -> trials.add(new Trial(source, scenario, solver)));
        }
        return trials;
    }

    /** A test of each trial. */
    static Stream<DynamicTest> each(Stream<Trial> trials, ThrowingConsumer<Trial> check) {
        return DynamicTest.stream(trials, trial -> trial.name, check);
    }

    static Stream<Trial> solved() {
        return ALL.stream().filter(trial -> trial.result().status() == Status.SOLVED);
    }

    Result result() {
        if (result == null) {
            result = solve(scenario, USUAL_CYCLES);
        }
        return result;
    }

    Result solve(Scenario other, int cycles) {
        return solver.solve(other, run(cycles, Progress.NONE));
    }

    Run run(int cycles, Progress progress) {
        return new Run(solver.isSimulator() ? Map.of("cycles", Integer.toString(cycles)) : Map.of(), progress);
    }

    Figures figures(ElementRef element) {
        return result().elementWithId(element.id()).map(ElementResult::figures).orElse(Figures.NONE);
    }

    /** Equal but for the iteration's error, or for the messages that are on their way when a simulation ends. */
    void assertBalanced(double expected, double actual, String what) {
        assertEquals(expected, actual, slack(expected), name + ": " + what);
    }

    void assertAtMost(double limit, double actual, String what) {
        assertTrue(actual <= limit + slack(limit), name + ": " + what + " is " + actual + ", above " + limit);
    }

    private double slack(double value) {
        return solver.isSimulator() ? 0.05 * value + 0.003 : 1e-4 * value + 1e-7;
    }
}
