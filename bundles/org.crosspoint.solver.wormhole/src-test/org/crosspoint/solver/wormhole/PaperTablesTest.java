package org.crosspoint.solver.wormhole;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.analysis.Analysis;
import org.crosspoint.analysis.Request;
import org.crosspoint.analysis.Solvers;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.analysis.solver.Progress;
import org.crosspoint.model.Network;
import org.crosspoint.model.io.XpnetFiles;
import org.crosspoint.topology.graph.ElementKind;
import org.crosspoint.topology.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class PaperTablesTest {
    private static final int[][] TABLE_4_4_B = {
        {48, 52, 57, 60, 60, 59, 55, 49},
        {52, 55, 60, 62, 63, 61, 58, 53},
        {59, 61, 64, 66, 66, 65, 63, 60},
        {64, 65, 67, 68, 68, 67, 66, 64},
        {64, 65, 67, 68, 68, 67, 66, 65},
        {60, 62, 64, 65, 65, 65, 63, 60},
        {53, 57, 61, 62, 62, 61, 58, 54},
        {49, 53, 58, 60, 60, 58, 55, 49}
    };

    static Result solve(String line) {
        return solve(Settings.generate(line));
    }

    static Result solve(Network network) {
        return new Analysis(new Solvers(List.of(new WormholeSolver())))
                .run(network, Request.DEFAULT.withSolver("wormhole-mva"), Progress.NONE);
    }

    private static DoubleSummaryStatistics overProcessors(Result result, Metric metric) {
        return result.elements().stream()
                .filter(found -> found.element().kind() == ElementKind.PROCESSOR)
                .mapToDouble(found -> found.figures().value(metric))
                .summaryStatistics();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "tables.csv")
    void reproducesTheAnalyticalColumns(
            String table,
            int radix,
            int outstanding,
            String thinkTime,
            String injection,
            int read,
            int write,
            String figure,
            double printed) {
        Result result = solve("torus radix=" + radix + " outstanding=" + outstanding + " thinkTime=" + thinkTime
                + " injection=" + injection + " transactions=0.8:3:9:" + read + ",0.2:11:3:" + write);
        DoubleSummaryStatistics efficiency = overProcessors(result, Metrics.EFFICIENCY);
        // The analytical columns average over processors, not over requests.
        double value = switch (figure) {
            case "efficiency_pct" -> 100 * efficiency.getAverage();
            case "max_efficiency_pct" -> 100 * efficiency.getMax();
            case "min_efficiency_pct" -> 100 * efficiency.getMin();
            default -> overProcessors(result, Metrics.NETWORK_TIME).getAverage();
        };
        double tolerance =
                table.equals("4.3") ? 0.02 : table.equals("4.2b") && figure.startsWith("network") ? 0.05 : 0.015;
        assertEquals(printed, value, tolerance * printed);
    }

    @Test
    void reproducesTheDimCorners() {
        Result result = solve(XpnetFiles.load(Path.of("../../examples/torus-wormhole.xpnet")));
        for (int node = 0; node < 64; node++) {
            assertEquals(
                    TABLE_4_4_B[node / 8][node % 8], 100 * result.value("P" + node, Metrics.EFFICIENCY), 3, "P" + node);
        }
    }

    @Test
    void reproducesTheMeanAndWorstRowOfTheOneWayTorus() {
        Result result =
                solve("torus direction=unidirectional outstanding=4 thinkTime=50 transactions=0.8:2:5:4,0.2:6:2:8");
        int worst = IntStream.range(0, 64)
                .boxed()
                .min(Comparator.comparingDouble(node -> result.value("P" + node, Metrics.EFFICIENCY)))
                .orElseThrow();
        assertEquals(0.787, result.summary().value(Metrics.EFFICIENCY), 0.02);
        assertEquals(4, worst / 8);
    }

    /** The expected values are those of an independent program. */
    @ParameterizedTest
    @CsvSource({"0.1, 25, 0.498, 172", "0.1, 50, 0.973, 70", "0.2, 25, 0.319, 365", "0.2, 50, 0.646, 249"})
    void solvesTheHotSpotsThatThePaperCouldNot(
            double hotFraction, int thinkTime, double efficiency, double networkTime) {
        Result result = solve("torus outstanding=4 injection=per-channel hotNode=M18 hotFraction=" + hotFraction
                + " thinkTime=" + thinkTime);
        assertEquals(Status.SOLVED, result.status());
        assertEquals(efficiency, result.summary().value(Metrics.EFFICIENCY), 0.001);
        assertEquals(networkTime, overProcessors(result, Metrics.NETWORK_TIME).getAverage(), 1);
        assertTrue(result.bottleneck().orElseThrow().element().name().contains("S18"));
    }
}
