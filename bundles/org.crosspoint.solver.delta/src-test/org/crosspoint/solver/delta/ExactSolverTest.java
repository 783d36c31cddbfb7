package org.crosspoint.solver.delta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.numerics.OneWayFlows;
import org.crosspoint.analysis.result.Distribution;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.analysis.solver.Run;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSolverTest {
    private static final Map<String, Result> SOLVED = new HashMap<>();

    private static Result solve(String settings) {
        return SOLVED.computeIfAbsent(
                settings,
                key -> new Analysis(new Solvers(List.of(new ExactSolver())))
                        .run(Settings.generate("delta " + key), Request.DEFAULT, Progress.NONE));
    }

    private static String hotSpot(double ratio, int ports) {
        return " hotFraction=" + (ratio - 1) / (ratio + ports - 1);
    }

    private static List<Distribution.Point> pointsAt(Result result, String element) {
        return result.distributions().stream()
                .filter(found ->
                        found.element().map(ElementRef::name).orElse("").equals(element))
                .findFirst()
                .orElseThrow()
                .points()
                .get();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "closed.csv")
    void matchesExactArithmeticAndOctave(
            int stages, int population, double ratio, int returnRate, int pin, String figure, double expected) {
        String settings = "stages=" + stages + " population=" + population + " returnRate=" + returnRate
                + hotSpot(ratio, 1 << stages);
        Result result = solve(settings);
        double value = switch (figure) {
            case "throughput" -> result.summary().value(Metrics.THROUGHPUT);
            case "mean" -> result.value("M" + pin, Metrics.LATENCY);
            case "sd" -> result.value("M" + pin, Metrics.LATENCY_STD_DEV);
            case "p99" -> result.value("M" + pin, Metrics.LATENCY_P99);
            case "pdf_at_10" -> timeTo(settings, pin).density(10);
            default -> timeTo(settings, pin).probabilityWithin(10);
        };
        // The reference finds the distribution function by subtraction, so it is only good to 1e-14; one row is
        // negative.
        assertEquals(expected, value, Math.max(1e-6 * expected, figure.startsWith("cdf") ? 1e-14 : 0));
    }

    private static ErlangMixture timeTo(String settings, int memory) {
        Scenario scenario = Scenario.of(Settings.generate("delta " + settings));
        var pins = new Pins(scenario, new OneWayFlows(scenario, ExactSolver.sharesOfPool(scenario), Run.DEFAULT));
        var times = new TransmissionTimes(scenario, pins, new ResultBuilder("", scenario), Run.DEFAULT);
        times.report();
        return times.toMemory(memory);
    }

    @Test
    void theHotPathVariesMostNearRatioTwo() {
        assertEquals(
                2.0,
                Stream.of(1.0, 1.1, 1.2, 1.5, 1.8, 2.0, 3.0, 4.0, 8.0)
                        .max(Comparator.comparingDouble(
                                ratio -> solve(hotSpot(ratio, 16)).value("M0", Metrics.LATENCY_STD_DEV)))
                        .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reverse-baseline",
                "omega",
                "reverse-omega",
                "cube",
                "flip",
                "mirror",
                "reverse-mirror",
                "omega direction=bidirectional"
            })
    void allWiringsAgree(String wiring) {
        String network = "stages=3 radix=3 hotNode=M5 hotFraction=0.1 wiring=";
        for (int memory = 0; memory < 27; memory++) {
            for (Metric metric : List.of(Metrics.LATENCY, Metrics.LATENCY_P99)) {
                assertEquals(
                        solve(network + "baseline").value("M" + memory, metric),
                        solve(network + wiring).value("M" + memory, metric),
                        1e-8);
            }
        }
    }

    @Test
    void oneMessageTakesAnErlangTime() {
        Result result = solve("population=1 linkLatency=2");
        assertEquals(8, result.summary().value(Metrics.LATENCY), 1e-12);
        assertEquals(4, result.summary().value(Metrics.LATENCY_STD_DEV), 1e-12);
        assertEquals(4 * 5 * 6 * 8, result.value("P3", ExactSolver.THIRD_MOMENT), 1e-9);
    }

    /** Two routes to one mean: by the servers' queues and by the weights of proposition 4.3. */
    @Test
    void theDistributionsAgreeWithTheMeansUnderAnyTraffic() {
        Result result = solve("traffic=bit-reversal hotNode=M3 hotFraction=0.2");
        for (String node : List.of("M3", "M7", "P0", "P9")) {
            double mean = Math.sqrt(result.value(node, ExactSolver.SECOND_MOMENT)
                    - Math.pow(result.value(node, Metrics.LATENCY_STD_DEV), 2));
            assertEquals(result.value(node, Metrics.LATENCY), mean, 1e-8);
        }
        assertEquals(
                result.value("S25-M3", Metrics.QUEUE_LENGTH),
                pointsAt(result, "S25-M3").stream()
                        .mapToDouble(point -> point.value() * point.height())
                        .sum(),
                1e-8);
    }

    @Test
    void aSlowLinkLeavesItsPathsOnlyTheirMeans() {
        Result result = solve("S24-M0.linkLatency=3");
        assertEquals("S24-M0", result.bottleneck().orElseThrow().element().name());
        assertTrue(result.elementNamed("M0")
                .orElseThrow()
                .figures()
                .get(Metrics.LATENCY_P99)
                .isEmpty());
        assertTrue(result.value("M1", Metrics.LATENCY_P99) > result.value("M1", Metrics.LATENCY));
        assertEquals(1, result.warnings().size());
    }
}
