package org.crosspoint.sirius.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.analysis.result.Status;
import org.crosspoint.diagram.style.StreamVerdict;
import org.crosspoint.model.Element;
import org.crosspoint.model.Link;
import org.crosspoint.model.Network;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.topology.graph.ElementKind;

/** The lines, titles and cells of the tables. */
public final class TableServices {
    private static final List<Metric> COLUMNS = List.of(
            Metrics.UTILIZATION,
            Metrics.THROUGHPUT,
            Metrics.DATA_RATE,
            Metrics.WAITING_TIME,
            Metrics.QUEUE_LENGTH,
            Metrics.OCCUPANCY,
            Metrics.LATENCY,
            Metrics.RESPONSE_TIME,
            Metrics.LATENCY_P99,
            Metrics.EFFICIENCY);

    /** Those of every workload. Only the analysed workload's have figures. */
    public List<TrafficStream> allStreams(Network network) {
        return network.getWorkloads().stream()
                .flatMap(workload -> workload.getStreams().stream())
                .toList();
    }

    public String shownName(Element element) {
        return Names.of(element);
    }

    public String workloadName(TrafficStream stream) {
        return stream.eContainer() instanceof Workload workload ? Names.of(workload) : "";
    }

    /** @param kind the name of an {@link ElementKind} */
    public String columnTitle(Network network, String kind, String metric) {
        return TableFigures.of(network).title(ElementKind.valueOf(kind), metric(metric));
    }

    public String figure(Element element, String metric) {
        return TableFigures.of(element).cell(element, metric(metric));
    }

    /** Whose figures they are, which a table that is exported must say. Empty for a line without any. */
    public String solver(Element element) {
        return TableFigures.of(element)
                .result()
                .filter(result -> result.elementWithId(element.getId()).isPresent())
                .map(result -> result.solver()
                        + (result.status() == Status.SOLVED
                                ? ""
                                : ", " + result.status().word()))
                .orElse("");
    }

    /** Whether a link has failed or is the bottleneck, or whether a stream meets its requirements. */
    public String remark(Element element) {
        if (element instanceof Link link && link.isFailed()) {
            return "failed";
        }
        Optional<Result> result = TableFigures.of(element).result();
        if (element instanceof TrafficStream) {
            return result.map(StreamVerdict::all).orElse(List.of()).stream()
                    .filter(verdict -> verdict.stream().id().equals(element.getId()))
                    .map(StreamVerdict::brief)
                    .collect(Collectors.joining());
        }
        return result.flatMap(Result::bottleneck)
                .filter(found ->
                        found.elements().stream().anyMatch(part -> part.id().equals(element.getId())))
                .map(found -> "bottleneck")
                .orElse("");
    }

    private static Metric metric(String name) {
        return COLUMNS.stream()
                .filter(metric -> metric.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
