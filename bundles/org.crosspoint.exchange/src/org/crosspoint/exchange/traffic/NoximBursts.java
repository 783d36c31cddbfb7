package org.crosspoint.exchange.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crosspoint.exchange.support.NewTraffic;
import org.crosspoint.model.Flow;
import org.crosspoint.model.Memory;
import org.crosspoint.model.Network;
import org.crosspoint.model.OpenSource;
import org.crosspoint.model.Processor;
import org.crosspoint.model.TrafficStream;
import org.crosspoint.model.Workload;
import org.crosspoint.model.query.Names;
import org.crosspoint.model.value.Limits;
import org.crosspoint.topology.graph.Graph;
import org.crosspoint.topology.load.Load;
import org.crosspoint.topology.load.Sources;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Turns the flows of a Noxim table into streams, so that those with a period keep their bursts. */
final class NoximBursts {
    /** A flow is on from {@code start} until before {@code end} in each period. */
    record Window(int start, int end, int period) {
        static final Window ALWAYS = new Window(0, 1, 1);
    }

    /** Sources that send at the same times and rate share a stream. */
    private record Kind(Window window, double rate) {}

    private final Map<Processor, Map<Window, Map<Memory, Double>>> flows = new LinkedHashMap<>();

    void add(Processor source, Memory destination, double rate, Window window) {
        if (rate > 0) {
            flows.computeIfAbsent(source, unseen -> new LinkedHashMap<>())
                    .computeIfAbsent(window, unseen -> new LinkedHashMap<>())
                    .merge(destination, rate, Double::sum);
        }
    }

    boolean isEmpty() {
        return flows.values().stream()
                .flatMap(windows -> windows.keySet().stream())
                .allMatch(Window.ALWAYS::equals);
    }

    /** Gives a workload that holds the mean rates, as the user has set them, streams with the same. Returns whether it can. */
    boolean addTo(Network network, Workload workload) {
        if (!(workload.getSource() instanceof OpenSource open)
                || workload.getTraffic() != org.crosspoint.model.Pattern.MATRIX
                || workload.getLoadFactor() == 0
                || workload.getHotFraction() + workload.getNeighborFraction() > 0) {
            return false;
        }
        Graph graph = Graph.of(network);
        List<Double> rates = ((Sources.Open) Load.of(workload, graph).sources()).rates();
        Map<String, Double> rateOf = graph.processors().stream()
                .collect(Collectors.toMap(
                        node -> node.ref().name(), node -> rates.get(node.index()) / workload.getLoadFactor()));
        var kinds = new LinkedHashMap<Kind, List<Flow>>();
        flows.forEach((source, windows) -> {
            double total =
                    windows.values().stream().mapToDouble(NoximBursts::sum).sum();
            windows.forEach((window, row) -> {
                List<Flow> ofKind = kinds.computeIfAbsent(
                        new Kind(window, rateOf.get(Names.of(source)) * (sum(row) / total)),
                        unseen -> new ArrayList<>());
                row.forEach((memory, rate) -> ofKind.add(NewTraffic.flow(source, memory, rate / sum(row))));
            });
        });
        if (kinds.size() > Limits.STREAMS) {
            return false;
        }
        var traffic = new NewTraffic(workload);
        var counts = new HashMap<String, Integer>();
        kinds.forEach((kind, ofKind) -> {
            Window window = kind.window;
            String name = window.equals(Window.ALWAYS) ? "steady" : "bursts";
            TrafficStream stream = traffic.stream(name + counts.merge(name, 1, Integer::sum));
            stream.getFlows().addAll(ofKind);
            NewTraffic.listEvenFlows(stream);
            stream.getTransactions().addAll(EcoreUtil.copyAll(workload.getTransactions()));
            stream.setRate(kind.rate);
            stream.setArrivalScv(open.getArrivalScv());
            if (!window.equals(Window.ALWAYS)) {
                stream.setBurstStart((double) window.start);
                stream.setBurstTime((double) window.end - window.start);
                stream.setIdleTime(window.period - stream.getBurstTime());
            }
        });
        return true;
    }

    private static double sum(Map<Memory, Double> row) {
        return row.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
