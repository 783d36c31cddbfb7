package org.crosspoint.simulation.validation;

import java.util.List;
import java.util.stream.IntStream;
import org.crosspoint.analysis.result.Figures;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.simulation.Runs;

/** A network with figures that are known exactly, against which to count how often the intervals hold. */
public record ExactCase(String title, String network, String options, List<Known> known) {
    private static final String PAGES = " transactions=0.4:1:0:1,0.3:1:0:2,0.3:1:0:3";

    /** From the embedded chain in 400-digit arithmetic. */
    public static final ExactCase FULL_CROSSBAR = new ExactCase(
            "Makrucki and Mudge's example",
            "crossbar rate=1 queueCapacity=3" + PAGES,
            "",
            List.of(
                    new Known("", Metrics.REJECT_PROBABILITY, 0.4784140125),
                    new Known("", Metrics.MEMORY_UTILIZATION, 0.9910133763),
                    new Known("M0", Metrics.QUEUE_LENGTH, 3.266097836)));

    /** This and the next are from the Pollaczek-Khinchine formula. */
    public static final ExactCase OPEN_CROSSBAR = new ExactCase(
            "Crossbar at 76% load",
            "crossbar rate=0.4" + PAGES,
            "precision=0.02",
            List.of(new Known("", Metrics.LATENCY, 5.483333333), new Known("M0", Metrics.QUEUE_LENGTH, 2.193333333)));

    public static final ExactCase HEAVY_CROSSBAR = new ExactCase(
            "Crossbar at 95% load",
            "crossbar rate=0.5" + PAGES, "precision=0.05", List.of(new Known("", Metrics.LATENCY, 23.4)));

    /** This and the next are from Harrison's product form; Octave's qncsmva gives the same means. */
    public static final ExactCase EVEN_DELTA = new ExactCase(
            "Closed delta network",
            "delta",
            "",
            List.of(
                    new Known("", Metrics.THROUGHPUT, 9.756097561),
                    new Known("", Metrics.LATENCY, 10.09230769),
                    new Known("", Metrics.LATENCY_STD_DEV, 4.929418992),
                    new Known("", Metrics.LATENCY_P99, 24.75951281),
                    new Known("M0", Metrics.LATENCY, 10.09230769),
                    new Known("M0", Metrics.LATENCY_P99, 24.75951281)));

    public static final ExactCase HOT_DELTA = new ExactCase(
            "Closed delta network, hot spot at its most variable",
            "delta hotFraction=0.058823529411764705",
            "",
            List.of(new Known("", Metrics.THROUGHPUT, 8.466776137), new Known("M0", Metrics.LATENCY, 36.65226522)));

    public static final List<ExactCase> ALL =
            List.of(FULL_CROSSBAR, OPEN_CROSSBAR, HEAVY_CROSSBAR, EVEN_DELTA, HOT_DELTA);

    /** @param element its name; empty for the summary */
    public record Known(String element, Metric metric, double value) {
        public String name() {
            return (element.isEmpty() ? "" : element + ".") + metric.name();
        }

        /** The distance from the simulated value, in half-widths. */
        public double distanceIn(Result result) {
            Figures figures = element.isEmpty()
                    ? result.summary()
                    : result.elementNamed(element).orElseThrow().figures();
            return Math.abs(figures.value(metric) - value)
                    / figures.confidence().get(metric);
        }
    }

    public Result simulate(int seed) {
        return Runs.simulate(network, options + " seed=" + seed);
    }

    /** For each known figure, the number of the seeds from 1 whose interval holds it. */
    public List<Long> covered(int seeds) {
        List<Result> results = IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToObj(this::simulate)
                .toList();
        return known.stream()
                .map(figure -> results.stream()
                        .filter(result -> figure.distanceIn(result) <= 1)
                        .count())
                .toList();
    }
}
