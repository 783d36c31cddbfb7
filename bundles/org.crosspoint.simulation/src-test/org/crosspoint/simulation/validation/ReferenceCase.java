package org.crosspoint.simulation.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.model.value.Setting;
import org.crosspoint.simulation.Runs;

/** A network with the figures that another program gave for it. */
public record ReferenceCase(Group group, String own, List<Setting> expected) {
    private static final int BISECTIONS = 6;

    /** The simulator's relative error in one figure. */
    public record Deviation(Group group, String figure, double error) {
        public double tolerance() {
            return group.tolerances.get(figure);
        }

        public boolean isWithinTolerance() {
            return Math.abs(error) <= tolerance();
        }
    }

    public static List<ReferenceCase> all() {
        try (InputStream in = ReferenceCase.class.getResourceAsStream("reference-cases.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" \\| "))
                    .map(cells -> new ReferenceCase(Group.valueOf(cells[0]), cells[1], Setting.parseLine(cells[2])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Deviation> measure() {
        return measure(group.options);
    }

    public List<Deviation> measure(String options) {
        if (group == Group.BOOKSIM_KNEE) {
            double rate = Double.parseDouble(expected.get(0).value());
            return List.of(new Deviation(group, expected.get(0).name(), knee(rate, options) / rate - 1));
        }
        Result result = Runs.simulate(group.network(own), options);
        return expected.stream()
                .map(figure -> new Deviation(
                        group, figure.name(), value(result, figure.name()) / Double.parseDouble(figure.value()) - 1))
                .toList();
    }

    /** As in the BookSim runs, the knee is where the latency has tripled. */
    private double knee(double near, String options) {
        double unloaded = Runs.simulate(group.network(own + " rate=" + near / 50), options)
                .summary()
                .value(Metrics.LATENCY);
        double low = 0.6 * near;
        double high = 1.5 * near;
        for (int step = 0; step < BISECTIONS; step++) {
            double rate = (low + high) / 2;
            Result result = Runs.simulate(group.network(own + " rate=" + rate), options);
            if (result.status() == Status.SOLVED && result.summary().value(Metrics.LATENCY) < 3 * unloaded) {
                low = rate;
            } else {
                high = rate;
            }
        }
        return (low + high) / 2;
    }

    private static double value(Result result, String figure) {
        DoubleSummaryStatistics efficiencies = result.elements().stream()
                .flatMapToDouble(element -> element.figures().get(Metrics.EFFICIENCY).stream())
                .summaryStatistics();
        Figures summary = result.summary();
        return switch (figure) {
            case "lowestEfficiency" -> efficiencies.getMin();
            case "highestEfficiency" -> efficiencies.getMax();
            default -> summary.metric(figure).map(summary::value).orElse(Double.NaN);
        };
    }
}
