package org.crosspoint.analysis.display;

import java.util.List;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.ElementResult;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.topology.graph.ElementKind;

/** What the tables of streams and classes show without being asked. */
public final class TrafficFigures {
    public static final List<ElementKind> KINDS = List.of(ElementKind.STREAM, ElementKind.CLASS);

    private TrafficFigures() {}

    /** The few metrics that fit on a line, of those that some of these have. */
    public static List<Metric> main(List<ElementResult> elements) {
        return Stream.of(
                        Metrics.DATA_RATE,
                        Metrics.THROUGHPUT,
                        Metrics.RESPONSE_TIME,
                        Metrics.LATENCY_P95,
                        Metrics.LATENCY_P99,
                        Metrics.EFFICIENCY)
                .filter(metric -> metric.equals(Metrics.RESPONSE_TIME)
                        || elements.stream()
                                .anyMatch(found -> found.figures().get(metric).isPresent()))
                .toList();
    }

    /** What stands in place of a figure that an element lacks: a word for the time of saturated traffic, or nothing. */
    public static String absence(Result result, ElementResult element, Metric metric) {
        return result.status() == Status.SATURATED
                        && KINDS.contains(element.element().kind())
                        && metric.equals(Metrics.RESPONSE_TIME)
                ? Status.SATURATED.word()
                : "";
    }
}
