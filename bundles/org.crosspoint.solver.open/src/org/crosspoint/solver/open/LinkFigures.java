package org.crosspoint.solver.open;

import java.util.List;
import org.crosspoint.analysis.result.Metrics;
import org.crosspoint.analysis.result.ResultBuilder;
import org.crosspoint.topology.Scenario;
import org.crosspoint.topology.graph.Edge;
import org.crosspoint.topology.graph.Graph;

/** Gathers the stations of each link into its figures. */
final class LinkFigures {
    private final Graph graph;
    private final double rate;
    private final double[] flow;
    private final double[] utilization;
    private final double[] occupancy;
    private final double[] waiting;
    private final double[] holding;

    LinkFigures(Scenario scenario, List<Station> stations, double rate) {
        this.rate = rate;
        graph = scenario.graph();
        int links = graph.links().size();
        flow = new double[links];
        utilization = new double[links];
        occupancy = new double[links];
        waiting = new double[links];
        holding = new double[links];
        stations.forEach(this::add);
    }

    /** A header is ready for its next link from the moment that it arrives, so a wait in the buffer counts there. */
    private void add(Station station) {
        int link = station.link.index();
        double wait = station.channelWait + station.arbitration;
        for (Turn turn : station.inputs) {
            wait += turn.ofOutput * turn.from.bufferWait;
        }
        flow[link] += station.flow;
        utilization[link] = Math.max(utilization[link], rate * station.linkFlits());
        occupancy[link] = Math.max(occupancy[link], rate * station.flow * station.holding / station.channels);
        waiting[link] += station.flow * wait;
        holding[link] += station.flow * station.holding;
    }

    /** The share of each link's time that the traffic asks for, which is all that holds without a steady state. */
    void reportDemand(ResultBuilder result) {
        for (int link = 0; link < flow.length; link++) {
            result.link(link).put(Metrics.UTILIZATION, Math.min(1, utilization[link]));
        }
    }

    void report(ResultBuilder result, double transactionFlow) {
        reportDemand(result);
        double[] throughSwitch = new double[graph.switches().size()];
        double crossings = 0;
        for (Edge link : graph.links()) {
            int index = link.index();
            result.link(index)
                    .put(Metrics.THROUGHPUT, rate * flow[index])
                    .put(Metrics.WAITING_TIME, flow[index] > 0 ? waiting[index] / flow[index] : 0)
                    .put(Metrics.QUEUE_LENGTH, rate * (waiting[index] + holding[index]))
                    .put(Metrics.OCCUPANCY, Math.min(1, occupancy[index]));
            crossings += link.role() == Edge.Role.NETWORK ? flow[index] : 0;
            if (graph.isSwitch(link.to())) {
                throughSwitch[graph.switchAt(link.to()).index()] += rate * flow[index];
            }
        }
        for (int index = 0; index < throughSwitch.length; index++) {
            result.switchNode(index).put(Metrics.THROUGHPUT, throughSwitch[index]);
        }
        result.summary().put(Metrics.HOPS, crossings / transactionFlow);
    }
}
