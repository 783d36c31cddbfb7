package org.crosspoint.solver.open;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.topology.Omission;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenSolverTest {
    private static final String PAIR = "mesh radix=2 dimensions=1 " + Models.BOOKSIM_ROUTER + " transactions=1:8:0:0 ";
    private static final String MESH =
            "mesh radix=3 " + Models.BOOKSIM_ROUTER + " rate=0.02 transactions=1:12:0:2 includeSelf=true ";

    private static double latency(Result result) {
        return result.summary().value(Metrics.LATENCY);
    }

    /** Two switches, three links and the tail, with BookSim's pauses where the buffer is below the credit loop. */
    @ParameterizedTest
    @CsvSource({
        "bufferDepth=8, 19",
        "bufferDepth=4, 20",
        "bufferDepth=2, 28",
        "linkLatency=2, 20",
        "routerDelay=0 bufferDepth=1, 11"
    })
    void anEmptyNetworkHasItsPipelineLatency(String settings, double expected) {
        assertEquals(expected, latency(Models.solve(PAIR + "rate=0 " + settings)), 1e-12);
    }

    @Test
    void aLoneFlowWaitsOnlyAtItsSource() {
        Result result = Models.solve(PAIR + "rate=0.05 routerDelay=0 virtualChannels=1");
        assertEquals(11 + 0.05 * 8 * 7 / (2 * 0.6), latency(result), 1e-9);
        assertEquals(0.4, result.value("S0-S1", Metrics.UTILIZATION), 1e-12);
        assertEquals(0, result.value("S0-S1", Metrics.WAITING_TIME), 1e-12);
        assertEquals(1.0 / 8, result.summary().value(Metrics.SATURATION_RATE), 1e-9);
    }

    @Test
    void oneVirtualChannelServesAMessageInItsLengthPlusTheAllocation() {
        Result result = Models.solve(PAIR + "rate=0.2 virtualChannels=1 transactions=1:1:0:0 bufferDepth=unlimited");
        assertEquals(1.0 / 3, result.summary().value(Metrics.SATURATION_RATE), 1e-6);
        assertEquals(12 + 0.2 * 3 * 2 / (2 * 0.4), latency(result), 1e-3);
    }

    @Test
    void aSlowMemoryIsAQueueAndTheBottleneck() {
        Result result = Models.solve(PAIR + "rate=0.01 transactions=1:1:0:20 M1.slowdown=2");
        assertEquals(0.01 * 40 * 39 / (2 * 0.6), result.value("M1", Metrics.WAITING_TIME), 1e-9);
        assertEquals(1.0 / 40, result.summary().value(Metrics.SATURATION_RATE), 1e-12);
        assertEquals("M1", result.bottleneck().orElseThrow().element().name());
    }

    @ParameterizedTest
    @CsvSource({"7, 1, 1:1:0:1", "7, 0.25, 1:4:0:0", "6, 0.25, 1:1:0:4", "13, 1, 1:1:0:0"})
    void aLoadOfOneButForRoundingIsSaturated(int ports, double rate, String transactions) {
        Result result = Models.solve("crossbar switching=wormhole processors=" + ports + " memories=" + ports + " rate="
                + rate + " transactions=" + transactions);
        assertEquals(Status.SATURATED, result.status());
        assertTrue(result.summary().value(Metrics.SATURATION_RATE) <= rate);
        assertEquals(rate, result.summary().value(Metrics.SATURATION_RATE), 1e-9);
    }

    @Test
    void repliesTravelBack() {
        Figures summary =
                Models.solve(PAIR + "rate=0 transactions=1:2:8:5,1:2:0:5").summary();
        assertEquals(13 + 19 / 2.0, summary.value(Metrics.NETWORK_TIME), 1e-12);
        assertEquals(13 + 5 + 19 / 2.0, summary.value(Metrics.RESPONSE_TIME), 1e-12);
        assertEquals(1.5, summary.value(Metrics.HOPS), 1e-12);
    }

    @Test
    void saturationIsAnAnswerThatNamesItsCause() {
        Result result = Models.solve(MESH + "rate=0.05 hotFraction=0.5 hotNode=M4");
        assertEquals(Status.SATURATED, result.status());
        assertEquals("S4-P4", result.bottleneck().orElseThrow().element().name());
        assertTrue(result.summary().get(Metrics.LATENCY).isEmpty());
        double limit = result.summary().value(Metrics.SATURATION_RATE);
        assertEquals(
                Status.SOLVED,
                Models.solve(MESH + "hotFraction=0.5 hotNode=M4 rate=" + 0.98 * limit)
                        .status());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.97, 0.99, 0.999, 1, 1.01})
    void theStatusAgreesWithTheSaturationRate(double share) {
        // The quick search overshoots on this network.
        String torus = "torus radix=4 dateline=whole-ring traffic=bit-complement transactions=1:12:0:0 routerDelay=4"
                + " virtualChannels=4 nodeChannels=4 bufferDepth=12 rate=";
        double rate = share * Models.solve(torus + 0).summary().value(Metrics.SATURATION_RATE);
        Result result = Models.solve(torus + rate);
        assertEquals(
                rate < result.summary().value(Metrics.SATURATION_RATE) ? Status.SOLVED : Status.SATURATED,
                result.status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"noc-mesh", "irregular"})
    void flowsAverageToTheSummary(String example) {
        Result result = Models.solve(
                XpnetFiles.load(Path.of(System.getProperty("root.dir"), "examples", example + ".xpnet")), "");
        double weighted = result.flows()
                .mapToDouble(flow -> flow.figures().value(Metrics.THROUGHPUT)
                        * flow.figures().value(Metrics.LATENCY))
                .sum();
        assertEquals(latency(result), weighted / result.summary().value(Metrics.THROUGHPUT), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bufferDepth=4",
                "virtualChannels=3",
                "nodeChannels=1",
                "routerDelay=3",
                "allocationDelay=1",
                "creditDelay=4",
                "sourceDelay=2",
                "linkLatency=2",
                "injectionLatency=2",
                "ejectionLatency=2",
                "injection=per-channel",
                "ejection=per-channel",
                "localAccess=switch",
                "routing=up-down",
                "arrivalScv=2",
                "hotFraction=0.1",
                "neighborFraction=0.2",
                "includeSelf=false",
                "traffic=transpose",
                "S4.routerDelay=6",
                "M2.slowdown=2",
                "P1.injection=per-channel",
                "P1.rate=0.01",
                "P1.rateFactor=2",
                "P1.arrivalScv=3",
                "S3-S4.linkLatency=3",
                "S3-S4.bufferDepth=2",
                "S3-S4.virtualChannels=1"
            })
    void everyModelledSettingChangesTheLatency(String setting) {
        assertNotEquals(latency(Models.solve(MESH)), latency(Models.solve(MESH + setting)), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({
        "linkScv=1, linkScv",
        "retryDelay=3, retryDelay",
        "dateline=whole-ring, dateline",
        "ties=lowest-number, ties"
    })
    void theOthersAreListedAsNotModelled(String setting, String parameter) {
        assertEquals(
                List.of(parameter),
                Models.solve(MESH + setting).notModelled().stream()
                        .map(Omission::parameter)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "mesh radix=3, closed source",
        "mesh radix=3 rate=0.01 M2.queueCapacity=1, M2",
        "mesh radix=3 rate=0.01 switching=store-and-forward, store-and-forward",
        "torus radix=4 rate=0.01 routing=duato virtualChannels=3, adaptive",
        "torus radix=5 rate=0.01 virtualChannels=1, deadlock"
    })
    void orMakeItDecline(String model, String reason) {
        String obstacle = new OpenSolver()
                .obstacle(Scenario.of(Settings.generate(model)))
                .orElseThrow()
                .toString();
        assertTrue(obstacle.contains(reason), obstacle);
    }

    @Test
    void latencyRisesWithTheRateOnRandomHardware() {
        var random = new Random(8);
        Function<String, String> any = choices -> choices.split("\\|")[random.nextInt(choices.split("\\|").length)];
        for (int trial = 0; trial < 120; trial++) {
            String line = any.apply(
                    "mesh radix=3|fattree radix=2|hypercube dimensions=3|torus radix=3 direction=unidirectional|mesh radix=6 dimensions=1");
            line += " virtualChannels=" + any.apply(line.startsWith("torus") ? "2|3|8" : "1|2|5|64")
                    + " bufferDepth=" + any.apply("1|2|7|64|100000|unlimited") + " routerDelay="
                    + any.apply("0|0.5|1|4|9")
                    + " linkLatency=" + any.apply("1|1|6") + " injection=" + any.apply("single|single|per-channel")
                    + " hotFraction=" + any.apply("0|0.3|1") + " arrivalScv=" + any.apply("1|1|0|9")
                    + " rate=0 transactions="
                    + any.apply("1:1:1:0|1:3:9:4,1:11:0:8|9:1:1:0,1:200:1:0|1:16:16:0");
            Network network = Settings.generate(line);
            Figures empty = Models.solve(network, "").summary();
            double last = empty.value(Metrics.RESPONSE_TIME);
            for (double load : new double[] {1e-9, 0.3, 0.6, 0.9}) {
                Result result = Models.solve(network, "rate=" + load * empty.value(Metrics.SATURATION_RATE));
                assertEquals(Status.SOLVED, result.status(), line + " at " + load);
                double time = result.summary().value(Metrics.RESPONSE_TIME);
                assertTrue(
                        time >= last * (1 - 1e-9) && (load > 0.1 || time < last * 1.001),
                        line + " at " + load + ": " + last + " to " + time);
                last = time;
            }
        }
    }
}
