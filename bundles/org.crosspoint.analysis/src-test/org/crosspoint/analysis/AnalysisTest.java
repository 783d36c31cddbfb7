package org.crosspoint.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Assumptions;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.model.Switching;
import org.crosspoint.model.value.InputException;
import org.crosspoint.topology.Omission;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    /** Reports each memory as busy in proportion to its number. */
    private record Probe(String id, int rank, Switching assumed, boolean isSimulator) implements Solver {
        @Override
        public String title() {
            return id;
        }

        @Override
        public Optional<Obstacle> obstacle(Scenario scenario) {
            return new Assumptions(scenario).switching(assumed).firstBroken();
        }

        @Override
        public Result solve(Scenario scenario, Run run) {
            var result = new ResultBuilder(id, scenario);
            scenario.graph()
                    .memories()
                    .forEach(memory -> result.memory(memory.index()).put(Metrics.UTILIZATION, memory.index() / 4.0));
            return result.build(Status.SOLVED);
        }
    }

    private final Analysis analysis = new Analysis(new Solvers(List.of(
            new Probe("sim", 0, Switching.STORE_AND_FORWARD, true),
            new Probe("rough", 50, Switching.WORMHOLE, false),
            new Probe("close", 70, Switching.WORMHOLE, false))));

    private Result run(String network, Request request) {
        return analysis.run(Settings.generate(network), request, Progress.NONE);
    }

    @Test
    void choosesTheBestSolverThatAppliesAndSaysWhenThatIsASimulation() {
        assertEquals("close", run("mesh radix=2", Request.DEFAULT).solver());
        assertTrue(run("crossbar", Request.DEFAULT).warnings().get(0).contains("this is a simulation"));
        assertTrue(assertThrows(InputException.class, () -> run("shuffleloop", Request.DEFAULT))
                .getMessage()
                .contains("rough: the network has deflection switching"));
        assertTrue(assertThrows(InputException.class, () -> run("crossbar", Request.DEFAULT.withSolver("clsoe")))
                .getMessage()
                .endsWith("Did you mean 'close'?"));
    }

    /** The probes know only the methods that the first release's solvers had. */
    @ParameterizedTest
    @CsvSource({
        "routerDelay=3 speedup=2, speedup",
        "routerDelay=3 S1.speedup=2, speedup",
        "creditDelay=1 speculative=true inputSpeedup=2, inputSpeedup and speculative",
        "routing=up-down S0-S1.failed=true S1-S0.failed=true, failed"
    })
    void aSolverIsDeclinedForFeaturesThatItHasNotHeardOf(String settings, String features) {
        String network = "mesh radix=2 " + settings;
        String reason = "the network uses " + features + ", which this solver does not model";
        assertEquals(
                "close does not apply: " + reason + ".",
                assertThrows(InputException.class, () -> run(network, Request.DEFAULT.withSolver("close")))
                        .getMessage());
        assertTrue(assertThrows(InputException.class, () -> run(network, Request.DEFAULT))
                .getMessage()
                .contains("rough: " + reason));
    }

    @ParameterizedTest
    @CsvSource({
        "speedup=2, speedup",
        "S1.speedup=2, speedup",
        "routerDelay=2 S1.speedup=1, speedup",
        "waitForTailCredit=true, waitForTailCredit",
        "spareChannels=shared, spareChannels",
        "ugalThreshold=5, ugalThreshold",
        "loadFactor=2, loadFactor"
    })
    void aFeatureThatMeansNothingIsListedRatherThanDeclined(String settings, String parameter) {
        Result result = run("mesh radix=2 " + settings, Request.DEFAULT);
        assertEquals("close", result.solver());
        assertEquals(
                List.of(parameter),
                result.notModelled().stream().map(Omission::parameter).toList());
    }

    @Test
    void averagesUtilisationsAndNamesTheBusiestElement() {
        Result result = run("mesh radix=2", Request.DEFAULT);
        assertEquals(0.375, result.summary().value(Metrics.MEMORY_UTILIZATION));
        assertEquals(
                "memory M3, busy 75.0% of the time",
                result.bottleneck().orElseThrow().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "memoryUtilization>=0.375, true",
        "memoryUtilization > 0.375, false",
        "M1.utilization<0.3, true",
        "M3.utilization<=0.7, false",
        "memoryUtilization.ge.0.375, true",
        "memoryUtilization.gt.0.375, false",
        "M3.utilization.le.0.75, true",
        "M3.utilization.lt..75, false"
    })
    void testsConditions(String condition, boolean holds) {
        assertEquals(holds, Condition.parse(condition, analysis.solvers()).holds(run("mesh radix=2", Request.DEFAULT)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"efficiency", "efficiency=>1", "eficiency>1", "latency>x", "latency<1", "M9.utilization<1"})
    void aConditionThatCannotBeTestedIsAnError(String condition) {
        assertThrows(
                InputException.class,
                () -> Condition.parse(condition, analysis.solvers()).holds(run("mesh radix=2", Request.DEFAULT)));
    }
}
