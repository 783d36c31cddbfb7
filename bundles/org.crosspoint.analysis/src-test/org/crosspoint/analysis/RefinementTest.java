package org.crosspoint.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosspoint.analysis.display.VerdictText;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Obstacle;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.analysis.solver.Solver;
import org.crosspoint.analysis.solver.SolverOption;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.XpnetFactory;
import org.crosspoint.model.query.Networks;
import org.crosspoint.model.value.InputException;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solvers here give set answers, so that only the choice between them is tested. */
class RefinementTest {
    private record Stub(String id, boolean isSimulator, Function<ResultBuilder, Result> answer) implements Solver {
        @Override
        public String title() {
            return id;
        }

        @Override
        public int rank() {
            return isSimulator ? 0 : id.equals("general") ? 50 : 70;
        }

        @Override
        public List<SolverOption> options() {
            return isSimulator ? List.of(new SolverOption("seed", "", "1", List.of())) : List.of();
        }

        @Override
        public boolean understands(String feature) {
            return true;
        }

        @Override
        public Optional<Obstacle> obstacle(Scenario scenario) {
            return Optional.empty();
        }

        @Override
        public Result solve(Scenario scenario, Run run) {
            return answer.apply(new ResultBuilder(id, scenario));
        }
    }

    private String modelId = "model";
    private int simulations;
    private Status simulated = Status.SOLVED;

    private Result simulate(ResultBuilder result) {
        simulations++;
        result.summary().put(Metrics.LATENCY, 103, 1).put(Metrics.LATENCY_P99, 300, 5);
        result.memory(0).put(Metrics.LATENCY_P99, 300, 5);
        return result.cycles(1000).build(simulated);
    }

    /** A latency of 100, at half the saturation rate. */
    private static Function<ResultBuilder, Result> model(Double error) {
        return result -> {
            result.saturationRate(0.5).summary().put(Metrics.LATENCY, 100);
            return (error == null ? result : result.modelError(error)).build(Status.SOLVED);
        };
    }

    private Result run(Function<ResultBuilder, Result> model, String solver, String settings, String... conditions) {
        var solvers = new Solvers(List.of(new Stub(modelId, false, model), new Stub("sim", true, this::simulate)));
        Needs needs = Needs.USUAL.withConditions(Stream.of(conditions)
                .map(text -> Condition.parse(text, solvers))
                .toList());
        return new Analysis(solvers)
                .run(
                        Settings.generate("crossbar rate=0.25"),
                        new Request(null, Setting.parseLine(settings), solver).needing(needs),
                        Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "0, refine=yes, model",
        "0.05, refine=yes, model",
        "0.051, refine=yes, sim",
        ", refine=yes, sim",
        "0.5, '', model",
        "0.5, refine=yes refine=no, model"
    })
    void refinesWhereTheModelMayBeMoreThanFivePercentOff(Double error, String settings, String answers) {
        assertEquals(answers, run(model(error), null, settings).solver());
        assertEquals(answers.equals("sim") ? 1 : 0, simulations);
    }

    @Test
    void saysWhyItSimulatedAndWhatOnlyTheModelGave() {
        assertEquals(
                List.of(
                        "This is a simulation, because model may be 12% off.",
                        "Only model gave these: saturationRate 0.5 per cycle, headroom 2."),
                run(model(0.12), "model", "refine=yes seed=2").warnings());
    }

    @Test
    void theOptionsOfASimulationThatWasNotNeededDrawNoWarning() {
        assertEquals(List.of(), run(model(0.0), null, "refine=yes seed=2").warnings());
        assertThrows(InputException.class, () -> run(model(0.0), null, "refine=maybe"));
    }

    @ParameterizedTest
    @CsvSource({"0.9, sim", "1, model"})
    void aSaturationIsSimulatedUnlessSomethingIsOfferedMoreThanItCanDo(double utilization, String answers) {
        Result result = run(
                builder -> {
                    builder.memory(0).put(Metrics.UTILIZATION, utilization);
                    return builder.modelError(0.01).build(Status.SATURATED);
                },
                null,
                "refine=yes");
        assertEquals(answers, result.solver());
    }

    /** The sources send 0.25, so these are headrooms of 0.96 and 0.4, with an error of 10%. */
    @ParameterizedTest
    @CsvSource({"0.24, true", "0.1, false"})
    void aFailureBySaturationIsInDoubtOnlyNearTheLimit(double saturationRate, boolean close) {
        Result result = run(
                builder ->
                        builder.saturationRate(saturationRate).modelError(0.1).build(Status.SATURATED),
                null,
                "",
                "latency<200");
        assertEquals(close, result.warnings().toString().contains("within the model's error"));
    }

    @Test
    void aModelWithNoAnswerGivesWayIfItIsRefinedOrGeneralOrAQuantileIsNeeded() {
        Function<ResultBuilder, Result> lost = result -> result.build(Status.NOT_CONVERGED);
        assertEquals("model", run(lost, null, "").solver());
        assertEquals("sim", run(lost, null, "refine=yes").solver());
        assertEquals("model", run(lost, null, "", "latency<200").solver());
        assertEquals("sim", run(lost, null, "", "latencyP99<200").solver());
        modelId = "general";
        assertEquals("sim", run(lost, null, "").solver());
    }

    /** With an error of 4%, a latency of 100 stands for one from 100/1.04 = 96.15 to 100/0.96 = 104.17. */
    @ParameterizedTest
    @CsvSource({"latency<=96.1, false", "latency<=96.2, true", "latency<=104.1, true", "latency<=104.2, false"})
    void aPassOrFailWithinTheErrorSaysSoAndIsRefined(String condition, boolean close) {
        Result plain = run(model(0.04), null, "", condition);
        assertEquals(close, plain.warnings().toString().contains(condition + " lies within the model's error"));
        assertEquals(
                close,
                Condition.parse(condition, new Solvers(List.of()))
                        .verdict(plain)
                        .endsWith("which is within the model's error of 4%"));
        assertEquals(
                close ? "sim" : "model",
                run(model(0.04), null, "refine=yes", condition).solver());
    }

    @ParameterizedTest
    @CsvSource({"latencyP99", "M0.latencyP99"})
    void aFigureThatTheModelLacksGetsTheSimulatorUnlessTheModelWasNamed(String figure) {
        Result result = run(model(0.0), null, "", figure + "<400");
        assertEquals(
                "This is a simulation, because model gives no " + figure + ".",
                result.warnings().get(0));
        assertEquals("model", run(model(0.0), "model", "", figure + "<400").solver());
    }

    @ParameterizedTest
    @CsvSource({"M99.latencyP99<1", "efficiency>0.5"})
    void whatNoSimulationGivesCostsNone(String condition) {
        assertEquals("model", run(model(0.0), null, "", condition).solver());
        assertEquals(0, simulations);
    }

    /** The model gives one stream a time of 100 cycles with an error of 4%. The simulator gives every figure. */
    private Result runStream(String settings) {
        Network network = Settings.generate("crossbar");
        TrafficStream stream = XpnetFactory.eINSTANCE.createTrafficStream();
        stream.setId("video");
        stream.setName("video");
        stream.setRate(0.1);
        stream.getSources().add(Networks.nodes(network, Processor.class).get(0));
        stream.getDestinations().add(Networks.nodes(network, Memory.class).get(0));
        network.getWorkloads().get(0).getStreams().add(stream);
        var solvers = new Solvers(List.of(
                new Stub("model", false, result -> {
                    result.traffic(ElementRef.of(stream)).put(Metrics.RESPONSE_TIME, 100);
                    return result.modelError(0.04).build(Status.SOLVED);
                }),
                new Stub("sim", true, result -> {
                    result.traffic(ElementRef.of(stream))
                            .put(Metrics.RESPONSE_TIME, 103, 0.5)
                            .put(Metrics.LATENCY_P99, 300, 5);
                    return simulate(result);
                })));
        return new Analysis(solvers)
                .run(
                        network,
                        Request.DEFAULT.with(Setting.parseLine("video.size=1 video.operation=send " + settings)),
                        Progress.NONE);
    }

    @Test
    void aStreamsVerdictWithinTheErrorSaysSoAndIsRefined() {
        Result plain = runStream("video.maxLatency=102");
        assertEquals(
                "pass, but within the model's error of 4%",
                VerdictText.of(plain).get(0).cells().get(5));
        assertEquals("The requirement is met (within the model's error)", VerdictText.count(plain.verdicts()));
        assertEquals(
                "fail",
                VerdictText.of(runStream("video.maxLatency=102 refine=yes"))
                        .get(0)
                        .cells()
                        .get(5));
        assertEquals("model", runStream("video.maxLatency=110 refine=yes").solver());
    }

    @Test
    void aStreamsPercentileGetsTheSimulator() {
        Result result = runStream("video.maxLatencyP99=400");
        assertEquals(
                "This is a simulation, because model gives no video.latencyP99.",
                result.warnings().get(0));
        assertTrue(result.verdicts().get(0).holds());
    }

    @Test
    void theModelStaysIfOnlyItGivesWhatIsNeeded() {
        Result result = run(model(0.2), null, "refine=yes", "saturationRate>0.1");
        assertEquals(0, simulations);
        assertTrue(result.warnings().get(0).endsWith("because a simulation gives no saturationRate."));
    }

    @Test
    void theModelStaysIfTheSimulationDoesNotSettleButNotIfItDeadlocks() {
        simulated = Status.NOT_CONVERGED;
        assertTrue(run(model(0.2), null, "refine=yes").warnings().get(0).endsWith("did not settle."));
        simulated = Status.DEADLOCKED;
        assertFalse(run(model(0.2), null, "refine=yes").status().isAnswer());
    }
}
