package org.crosspoint.tests.accuracy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosspoint.analysis.result.Metric;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.Result;
import org.crosspoint.model.value.Setting;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.ElementRef;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.graph.MemoryNode;
import org.crosspoint.topology.load.Sources;
import org.crosspoint.topology.load.Timing;

/** The single changes that a remedy is held against. They are picked from plain figures, and not by the diagnosis. */
record Rivals(Scenario scenario, Result simulated) {
    private static final int OF_EACH = 2;
    private static final int FLIT_BITS = 64;

    /** Each changes one element. */
    List<List<Setting>> all() {
        var changes = new ArrayList<List<Setting>>();
        links().forEach(link -> changes.addAll(ofLink(link)));
        top(graph().memories(), memory -> at(memory.ref(), Metrics.UTILIZATION))
                .forEach(memory -> changes.add(twiceAsFast(memory)));
        changes.addAll(moreOutstanding());
        return changes;
    }

    /** The busiest, the most occupied, those with the longest queues, and the longest beside their buffers. */
    private Stream<Edge> links() {
        return Stream.<ToDoubleFunction<Edge>>of(
                        link -> at(link.ref(), Metrics.UTILIZATION),
                        link -> at(link.ref(), Metrics.OCCUPANCY),
                        link -> at(link.ref(), Metrics.QUEUE_LENGTH),
                        link -> at(link.ref(), Metrics.UTILIZATION)
                                * link.latency()
                                / link.bufferDepth().size())
                .flatMap(measure -> top(graph().links(), measure))
                .distinct();
    }

    private List<List<Setting>> ofLink(Edge link) {
        int flit = graph().units().width().orElse(FLIT_BITS);
        long width = Math.round(2 * flit * link.bandwidth() / link.speed().clock());
        var changes = new ArrayList<List<Setting>>();
        changes.add(List.of(new Setting("width", Integer.toString(flit)), of(link.ref(), "width", width)));
        changes.add(List.of(of(link.ref(), "virtualChannels", 2 * link.virtualChannels())));
        if (!link.bufferDepth().isUnlimited()) {
            changes.add(
                    List.of(of(link.ref(), "bufferDepth", 4 * link.bufferDepth().size())));
        }
        return changes;
    }

    private List<Setting> twiceAsFast(MemoryNode memory) {
        var settings = new ArrayList<Setting>();
        settings.add(of(memory.ref(), "slowdown", memory.slowdown() / 2));
        settings.add(of(memory.ref(), "serviceTime", memory.service().serviceTime() / 2));
        if (memory.service().timePerFlit() > 0) {
            double flitRate = graph().units().flitRate().orElseThrow();
            settings.add(
                    of(memory.ref(), "peakRate", 2 * flitRate / memory.service().timePerFlit()));
        }
        return settings;
    }

    /** Of all the processors of a plain workload together, or of one stream. */
    private List<List<Setting>> moreOutstanding() {
        if (scenario.load().sources() instanceof Sources.Closed closed) {
            return List.of(IntStream.range(0, closed.outstanding().size())
                    .mapToObj(processor -> of(
                            graph().refAt(processor),
                            "outstanding",
                            2 * closed.outstanding().get(processor)))
                    .toList());
        }
        return scenario.load().streams().stream()
                .flatMap(stream -> stream.timing() instanceof Timing.Closed closed
                        ? Stream.of(List.of(of(stream.ref(), "outstanding", 2 * closed.outstanding())))
                        : Stream.empty())
                .toList();
    }

    private Graph graph() {
        return scenario.graph();
    }

    private double at(ElementRef element, Metric metric) {
        return simulated
                .elementWithId(element.id())
                .map(found -> found.figures().get(metric).orElse(0))
                .orElse(0.0);
    }

    private static <T> Stream<T> top(List<T> all, ToDoubleFunction<T> measure) {
        return all.stream()
                .filter(one -> measure.applyAsDouble(one) > 0)
                .sorted(Comparator.comparingDouble(measure).reversed())
                .limit(OF_EACH);
    }

    private static Setting of(ElementRef element, String name, Number value) {
        return new Setting(element.name() + "." + name, value.toString());
    }
}
